import { checkDuplicates, checkPosts, likelyPosts } from "../checks/adoption.ts";
import type { Feed } from "../feeds/feed.ts";
import { generateRoutes } from "../generators/index.ts";
import { Renderer } from "../render/renderer.ts";
import type { Routes } from "../routes/types.ts";
import type { Build } from "./build.ts";
import { checkHostFiles } from "./host-files.ts";
import { linkPages, type LinkedPages } from "./link-pages.ts";
import { OutputFolder } from "./output-folder.ts";
import { linkSitePictures } from "./pictures/site-pictures.ts";
import { FileRenderer } from "./render.ts";
import type { ResolvedPages } from "./resolve-urls.ts";
import { UrlHistory } from "./url-history.ts";

/** The whole site, ready to render. */
export interface SiteModel extends LinkedPages {
  routes: Routes;
  output: OutputFolder;
  history: UrlHistory | undefined;
  renderer: Renderer;
  fileRenderer: FileRenderer;
  /** What the theme's partials have printed in each of the site's own templates. */
  partials: Map<string, string>;
  /** Pages that production would hold back. A build that has any is a preview. */
  previewUrls: ReadonlySet<string>;
}

/** Makes the graph, the HTML of each themed page's content, and the routes. */
export async function buildSite(build: Build, resolved: ResolvedPages): Promise<SiteModel> {
  const { project, problems, theme, resolver, scopeFor, stringsFor } = build;
  const linked = linkPages(build, resolved, { isFinal: true });
  const { pages, graph, contents, linker } = linked;
  for (const page of pages) if (page.shortcodes.length > 0) await build.markdown.expand(page);
  for (const page of pages) contents.transform(page);
  linkSitePictures(build, linked);

  const { urlHistory } = project.options;
  const history = urlHistory ? new UrlHistory(build, linked) : undefined;
  const output = new OutputFolder(build, linked.written);
  const routes = generateRoutes(
    {
      graph,
      options: project.options,
      imported: build.imported?.content,
      lacksPostsFolder: !build.imported && likelyPosts(pages) !== undefined,
      resolver,
      stringsFor,
      keyOf: project.keyOf,
      moved: history?.moved ?? new Map(),
      feedIds: history?.feedIds,
      formatFeed: (feed) => formatFeed(build, feed),
      report: (problem) => problems.add([problem]),
    },
    {
      occupied: [...linked.written, ...linked.copied.keys(), ...linker.files.keys()],
      isForeign: (name) => output.isForeign(name),
      giveWay: (name) => output.noteKept(name, "a generated page"),
    },
  );

  build.stores.search.startEarly(build, { ...linked, routes });

  const ownFiles = [...linked.written, ...linked.copied.keys()];
  if (!project.partial) problems.add([...checkPosts(pages), ...checkDuplicates(graph, routes, ownFiles)]);
  if (!project.partial) problems.add(checkHostFiles(project, [...ownFiles, ...linker.files.keys()]));

  // Compute all summaries now, while the worker highlights code.
  for (const page of pages) contents.statsOf(page);
  await contents.finish();

  const site = {
    ...linked,
    routes,
    history,
    output,
    partials: new Map<string, string>(),
    renderer: new Renderer({
      graph,
      routes,
      theme,
      resolver,
      scopeFor,
      redirectOf: contents.redirectOf,
      planCard: project.options.socialCards ? (request) => build.pictures.cards.plan(request) : undefined,
      sanitize: build.markdown.sanitize,
      scripts: build.project.options.scripts,
    }),
    fileRenderer: new FileRenderer(build, routes),
    previewUrls: new Set(pages.filter((page) => page.holdReason).map(({ url }) => url)),
  };
  build.phase = { name: "ready", linked: site };
  return site;
}

async function formatFeed({ stores: { cache }, thread }: Build, feed: Feed): Promise<string> {
  const key = cache.keyOf("feed", JSON.stringify(feed));
  return cache.get(key) ?? cache.set(key, await thread.run("formatFeed", feed));
}
