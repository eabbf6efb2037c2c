import { buildGraph, type Graph } from "../graph/graph.ts";
import { ownUrl, type LocateList } from "../graph/list-urls.ts";
import { bySource } from "../graph/order.ts";
import type { Contents, Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import { InputFiles } from "../links/input-files.ts";
import { Linker } from "../links/linker.ts";
import { OwnLinks } from "../links/own-links.ts";
import { PageIndex } from "../links/page-index.ts";
import { memoize } from "../text/memoize.ts";
import { fileOf } from "../text/urls.ts";
import type { Build } from "./build.ts";
import { OwnBacklinks } from "./own-backlinks.ts";
import { mayComeFromElsewhere } from "./own-pictures.ts";
import { PageContents } from "./page-contents.ts";
import type { ResolvedPages } from "./resolve-urls.ts";
import { forShortcodesToo } from "./shortcode-contents.ts";
import { createTransforms } from "./transforms.ts";

/** The site's pages, linked into a graph. */
export interface LinkedPages extends ResolvedPages {
  /** Those that this build writes, by source path. */
  pages: Page[];
  heldBack: ReadonlySet<Page>;
  graph: Graph;
  inputFiles: InputFiles;
  linker: Linker;
  ownLinks: OwnLinks;
  contents: PageContents;
  locateList: LocateList;
}

/** Builds the graph. A template that paginates a collection needs one early, so this may run more than once. */
export function linkPages(build: Build, resolved: ResolvedPages, { isFinal = false } = {}): LinkedPages {
  const { project, resolver, markdown, highlighter, stores } = build;
  const loaded = resolved.loaded.toSorted((a, b) => bySource(a.page, b.page));
  const pages = loaded.filter(({ heldBack }) => !heldBack).map(({ page }) => page);
  const heldBack = new Set(loaded.filter(({ heldBack }) => heldBack).map(({ page }) => page));
  const inputFiles = new InputFiles(
    { ...project, fileFolders: project.options.imported?.fileFolders },
    resolved.sources,
  );
  const parsedOf = (page: Page): string | undefined =>
    heldBack.has(page) || markdown.isTemplate(page) ? undefined : markdown.htmlOf(page);
  const idsInHtml = memoize(idsIn, Infinity);

  const imported = [...(build.imported?.filesFor(pages) ?? [])].filter(
    ([name]) => !resolved.written.has(name) && !resolved.copied.has(name),
  );
  const indexes = {
    resolver,
    files: inputFiles,
    pages: new PageIndex([...pages, ...heldBack]),
    copied: new Map([...resolved.copied, ...imported]),
    pathPrefix: project.pathPrefix,
    rendered: new Set(build.imported?.content.texts?.map(({ url }) => fileOf(url))),
    isHeldBack: (page: Page) => heldBack.has(page),
  };
  const ownLinks = new OwnLinks({
    ...indexes,
    written: resolved.written,
    transformsImages: project.transformsImages,
  });
  const linker = new Linker({
    ...indexes,
    keyOf: project.keyOf,
    keepInputPaths: project.transformsImages,
    idsOf(page) {
      const html = parsedOf(page);
      return html === undefined ? undefined : idsInHtml(html);
    },
  });
  for (const [name, source] of imported) linker.files.set(name, source);
  const contents = new PageContents({
    markdown,
    linker,
    ownLinks,
    ownBacklinks: new OwnBacklinks({ ...resolved, pages, ownLinks, markdown }),
    hasPicture: memoize((url: string) => ownLinks.offers(url) || mayComeFromElsewhere(build, url), Infinity),
    lateTocOf: (page, html) => (page.themed ? undefined : resolved.lateTocOf?.(page, html)),
    parsedOf,
    cache: stores.cache,
    transforms: createTransforms({ linker, highlighter, options: project.options }),
    renderedOf: resolved.renderedOf,
  });
  const graph = buildGraph(pages, {
    options: project.options,
    builtAt: build.policy.now,
    siteFor(language) {
      const site = build.settingsFor(language);
      return { ...site, menu: site.menu ?? build.imported?.content.menus?.[language] };
    },
    homeTitleFor: (language) => build.stringsFor(language).get("home"),
    locateList: (url, isGenerated) =>
      build.phase.name === "loading" ? url : build.phase.linked.locateList(url, isGenerated),
    contents: forShortcodesToo(build, linker, latestContents(build, contents)),
  });

  // A template that paginates a collection may be about to write the list, so an early graph gives every URL.
  const findOwn = memoize(
    (url: string) => ownUrl(url, (file) => resolved.written.has(file) || resolved.copied.has(file)) ?? "",
    Infinity,
  );
  const locateList: LocateList = (url, isGenerated) =>
    isFinal ? findOwn(url) || (isGenerated ? url : "") : url;
  const linked = { ...resolved, locateList, pages, heldBack, inputFiles, linker, ownLinks, contents, graph };
  build.phase = { name: "linked", linked };
  return linked;
}

/** A template may hold entries of an early graph. They must show the content of the final one. */
function latestContents(build: Pick<Build, "phase" | "dependencies" | "theme">, own: PageContents): Contents {
  const latest = (): PageContents => (build.phase.name === "loading" ? own : build.phase.linked.contents);
  return {
    bodyOf(page) {
      build.dependencies.noteRead(page);
      // A page's own layout decides how much of the content is published.
      return build.theme.current?.view.url === page.url ? latest().wholeBodyOf(page) : latest().bodyOf(page);
    },
    portableContentOf(page) {
      build.dependencies.noteRead(page);
      return latest().portableContentOf(page);
    },
    coverOf: (page) => latest().coverOf(page),
    shareImageOf: (page) => latest().shareImageOf(page),
    pagesLinkingTo: (page) => latest().pagesLinkingTo(page),
  };
}
