import { buildGraph, type Graph, type GraphSettings } from "../graph/graph.ts";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import type { Base } from "../links/base.ts";
import { InputFiles } from "../links/input-files.ts";
import { Linker } from "../links/linker.ts";
import { PageIndex } from "../links/page-index.ts";
import { memoize } from "../text/memoize.ts";
import { Bodies } from "./bodies.ts";
import type { Reading } from "./intake.ts";
import type { Project } from "./project.ts";
import type { Prose } from "./prose.ts";

/** What the site holds, before Almanac adds to it. */
export interface Inventory {
  /** Every HTML page, withheld ones too, each at its final URL. */
  readings: Reading[];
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
  withheld: ReadonlySet<Page>;
  graph: Graph;
  files: InputFiles;
  linker: Linker;
  bodies: Bodies;
}

export function assemble(
  inventory: Inventory,
  { project, base, prose }: { project: Project; base: Base; prose: Prose },
  settings: GraphSettings,
): Assembly {
  const readings = inventory.readings.toSorted((a, b) => bySource(a.page, b.page));
  const pages = readings.filter(({ withheld }) => !withheld).map(({ page }) => page);
  const withheld = new Set(readings.filter(({ withheld }) => withheld).map(({ page }) => page));
  const files = new InputFiles(project.input, project.privateFolders, (path) => inventory.sources.has(path));
  const idsInHtml = memoize(idsIn, Infinity);

  const linker = new Linker({
    base,
    files,
    pages: new PageIndex([...pages, ...withheld]),
    copied: inventory.copied,
    pathPrefix: project.pathPrefix,
    keepInputPaths: project.transformsImages,
    isWithheld: (page) => withheld.has(page),
    idsOf(page) {
      const parsed = withheld.has(page) || prose.isTemplate(page) ? undefined : prose.of(page);
      return parsed === undefined ? undefined : idsInHtml(parsed);
    },
  });
  const bodies = new Bodies(prose, linker, inventory.renderedOf);
  return { inventory, pages, withheld, files, linker, bodies, graph: buildGraph(pages, settings) };
}
