import type { Page } from "../graph/page.ts";
import type { Problem } from "../problems.ts";
import type { LoadedPage } from "./load-page.ts";

/** The program that reads and writes the site's files. Each method resolves when it has done that stage. */
export interface Host {
  /** Passes each source file to `loadPage`, and gives each page a URL. */
  loadPages(): Promise<CollectedPages>;
  /** Lists what it is about to write, the generated pages included. */
  planOutput(): Promise<OutputPlan>;
  /** Passes each themed page to `renderPage` and each generated one to `renderRoute`, and writes them. */
  render(): Promise<RenderedSite>;
  /** True if something other than the terminal has taken the problems. */
  divertProblems(problems: readonly Problem[]): boolean;
}

/** A page, and where the host would write it. A page that is held back has no place. */
export interface CollectedPage extends LoadedPage {
  place?: OutputPlace & {
    /** Set when Almanac chose the URL, and so may choose another. */
    moveTo?: (place: OutputPlace) => void;
  };
}

export interface OutputPlace {
  url: string;
  outputPath: string;
}

/** What the site holds, before Almanac adds to it. */
export interface CollectedPages {
  /** Every HTML page, held-back ones too. */
  pages: CollectedPage[];
  /** Every template's path from the input folder. */
  sources: ReadonlySet<string>;
  /** Output files that the site's templates write. */
  written: () => ReadonlySet<string>;
  /** Files that the site copies itself: output path -> path from the input folder. */
  copied: ReadonlyMap<string, string>;
  /** The HTML that the site has made of a page. It throws while there is none yet. */
  renderedOf: (page: Page) => string;
  /** What the host finds wrong with its templates. It needs the final graph. */
  hostProblems: () => Problem[];
}

export interface OutputPlan {
  /** Output path -> the path, from the input folder, of the template that writes it. */
  files: ReadonlyMap<string, string>;
  /** False for a dry run, and while that cannot be ruled out. */
  writes: boolean;
}

export interface RenderedSite {
  /** By output path. */
  files: ReadonlyMap<string, RenderedFile>;
  /** False if the files exist only in memory. */
  isWritten: boolean;
}

export interface RenderedFile {
  /** The path of its template from the input folder. */
  source: string;
  content: unknown;
}
