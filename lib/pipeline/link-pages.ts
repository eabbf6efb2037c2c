import { buildGraph, type Graph, type GraphSettings } from "../graph/graph.ts";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import { InputFiles } from "../links/input-files.ts";
import { Linker } from "../links/linker.ts";
import { PageIndex } from "../links/page-index.ts";
import { memoize } from "../text/memoize.ts";
import { PageContents } from "./page-contents.ts";
import type { LoadedPage } from "./load-page.ts";
import type { Project } from "./project.ts";
import type { MarkdownCache } from "./markdown-cache.ts";

/** What the site holds, before Almanac adds to it. */
export interface Inventory {
  /** Every HTML page, held-back ones too, each at its final URL. */
  readings: LoadedPage[];
  /** Every template's path from the input folder. */
  sources: ReadonlySet<string>;
  /** Output files that the site's templates write. */
  written: ReadonlySet<string>;
  /** Files that the site copies itself: output path -> path from the input folder. */
  copied: ReadonlyMap<string, string>;
  /** The HTML that the site has made of a page. It throws while there is none yet. */
  renderedOf: (page: Page) => string;
}

/** The site's pages, joined up. */
export interface Assembly {
  inventory: Inventory;
  /** Those that this build writes, by source path. */
  pages: Page[];
  heldBack: ReadonlySet<Page>;
  graph: Graph;
  files: InputFiles;
  linker: Linker;
  bodies: PageContents;
}

export function assemble(
  inventory: Inventory,
  { project, resolver, prose }: { project: Project; resolver: UrlResolver; prose: MarkdownCache },
  settings: GraphSettings,
): Assembly {
  const readings = inventory.readings.toSorted((a, b) => bySource(a.page, b.page));
  const pages = readings.filter(({ heldBack }) => !heldBack).map(({ page }) => page);
  const heldBack = new Set(readings.filter(({ heldBack }) => heldBack).map(({ page }) => page));
  const files = new InputFiles(project.input, project.privateFolders, (path) => inventory.sources.has(path));
  const idsInHtml = memoize(idsIn, Infinity);

  const linker = new Linker({
    resolver,
    files,
    pages: new PageIndex([...pages, ...heldBack]),
    copied: inventory.copied,
    pathPrefix: project.pathPrefix,
    keepInputPaths: project.transformsImages,
    isHeldBack: (page) => heldBack.has(page),
    idsOf(page) {
      const parsed = heldBack.has(page) || prose.isTemplate(page) ? undefined : prose.of(page);
      return parsed === undefined ? undefined : idsInHtml(parsed);
    },
  });
  const bodies = new PageContents(prose, linker, inventory.renderedOf);
  return { inventory, pages, heldBack, files, linker, bodies, graph: buildGraph(pages, settings) };
}
