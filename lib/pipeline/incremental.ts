import type { Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import { referencesIn } from "../html/references.ts";
import type { Build } from "./build.ts";

/**
 * Whether an edit has changed a page's words and nothing else. The graph, every link and every other
 * page's body then stay as they are.
 */
export function changesOnlyWords({ prose, plan }: Build, page: Page, edited: Page): boolean {
  const before = prose.isTemplate(page) || prose.isTemplate(edited) ? undefined : prose.of(page);
  if (before === undefined || !plan) return false;

  const isLinkedByAnchor = plan.linker.links.some(
    ({ destination, fragment, from }) =>
      fragment && from !== page && "page" in destination && destination.page === page,
  );
  const shape = ({ title, fields, markdown }: Page, html: string): string =>
    JSON.stringify([
      [title, fields.date, [...fields.terms], markdown.trim() === ""],
      referencesIn(html).filter(({ url }) => !url.startsWith("#")),
      isLinkedByAnchor && [...idsIn(html)],
    ]);
  return shape(page, before) === shape(edited, prose.parse(edited.markdown, page));
}
