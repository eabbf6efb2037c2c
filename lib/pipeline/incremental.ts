import type { Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import { referencesIn } from "../html/references.ts";
import { blockLinksIn } from "../links/linked-blocks.ts";
import type { Build } from "./build.ts";
import { loadPage, type PageInput } from "./load-page.ts";

/**
 * Takes an edit to a page into a build that is done, if the edit changes the page's words and nothing else.
 * Resolves to the URLs that must be rendered again, or to undefined if the whole site must be built.
 */
export async function tryIncrementalUpdate(
  build: Build,
  page: Page,
  input: PageInput,
): Promise<ReadonlySet<string> | undefined> {
  const { site } = build;
  // An importer may have made any page from this one.
  if (!site.output.isComplete || build.imported) return undefined;
  const edited = loadPage(build, input);
  if (edited.unknownTags.length + edited.problems.length > 0) return undefined;
  if (site.contents.isReadByTransforms(page) || !changesOnlyWords(build, page, edited.page)) return undefined;

  const { markdown } = edited.page;
  for (const holder of [page, site.graph.entries.get(page)]) if (holder) holder.markdown = markdown;
  await site.contents.replace(page, markdown);
  for (const other of site.pages) if (!other.themed) site.contents.forget(other);
  // Its warnings have been shown.
  build.problems.clear();
  site.partials.clear();
  build.phase = { name: "ready", linked: site };
  return new Set([page.url, ...build.dependencies.dependentsOf(page)]);
}

/** If so, the graph, every link and every other page's body stay as they are. */
function changesOnlyWords({ markdown, site }: Build, page: Page, edited: Page): boolean {
  if (!page.themed || markdown.isTemplate(page) || markdown.isTemplate(edited)) return false;
  // A shortcode may make links or ids from any of the page's words.
  if (page.shortcodes.length + edited.shortcodes.length > 0) return false;
  const before = markdown.htmlOf(page) ?? "";

  const isLinkedByAnchor = site.linker.links.some(
    ({ destination, fragment, from }) =>
      fragment && from !== page && "page" in destination && destination.page === page,
  );
  const shape = ({ title, fields, markdown }: Page, html: string): string =>
    JSON.stringify([
      [title, fields.titleHtml, fields.date, [...fields.terms], markdown.trim() === ""],
      referencesIn(html).filter(({ url }) => !url.startsWith("#")),
      blockLinksIn(markdown),
      isLinkedByAnchor && [...idsIn(html)],
    ]);
  return shape(page, before) === shape(edited, markdown.parse(edited.markdown, page));
}
