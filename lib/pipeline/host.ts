import type { Page } from "../graph/page.ts";
import type { Toc } from "../html/outline.ts";
import type { Copy } from "../output/copies.ts";
import type { Problem } from "../problems.ts";
import type { LoadedPage } from "./load-page.ts";

/** The program that reads and renders the site's templates. Each method resolves when it has done that stage. */
export interface Host {
  /** Passes each source file to `loadPage`, and gives each page a URL. */
  loadPages(): Promise<CollectedPages>;
  /** Passes each themed page to `renderPage` and each generated one to `renderRoute`. It writes nothing. */
  render(): Promise<RenderedSite>;
  /** True if something other than the terminal has taken the problems. */
  divertProblems(problems: readonly Problem[]): boolean;
  /** After a dry run, for something that wants to know what would be written. */
  offerOutput(plan: () => PlannedOutput): void;
  /** Runs `step` once the site's own code has had its turn with the output folder. */
  afterSiteHooks(step: () => void): void;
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
  /** The body of a page's template, as it is written. */
  templateOf: (page: Page) => string;
  /** The contents tree of the site's HTML for a page, where one of its transforms gives headings their ids later. */
  lateTocOf?: (page: Page, html: string) => Toc | undefined;
  /** What the host finds wrong with its templates. It needs the final graph. */
  hostProblems: () => Problem[];
}

export interface PlannedOutput {
  /** The path at which the site is published, with a slash at each end. */
  base: string;
  /** By path from the output folder. */
  files: Map<string, Copy>;
}

export interface RenderedSite {
  files: RenderedFiles;
  isDryRun: boolean;
}

/** By path from the output folder. */
export type RenderedFiles = ReadonlyMap<string, RenderedFile>;

export interface RenderedFile {
  /** The path of its template from the input folder. */
  source: string;
  content: string | Uint8Array;
  /** Set on a file that Almanac rendered. It also runs the site's transforms again. */
  renderAgain?: () => Promise<string>;
  /** Almanac rendered it, and no transform has changed it. */
  isUntransformed: boolean;
}
