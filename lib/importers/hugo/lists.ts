import { compareCodePoints } from "../../text/compare.ts";
import { flagAt } from "../data.ts";
import type { ImportedContent } from "../types.ts";
import { weightOf } from "./config.ts";
import { titleOf } from "./front-matter.ts";
import { almanacUrlOf, hasHtml } from "./import-page.ts";
import { isDisabled, pagerSizeOf } from "./languages.ts";
import { feedsOf } from "./outputs.ts";
import type { HugoPage, Tree } from "./page.ts";
import { pagerUrl } from "./urls.ts";

/** What this build does with Hugo's pages. */
export interface Verdicts {
  isPublished: (page: HugoPage) => boolean;
  isListed: (page: HugoPage) => boolean;
  isPost: (page: HugoPage) => boolean;
}

type Lists = Required<Pick<ImportedContent, "lists" | "feeds" | "redirects">>;

/** The lists of one language, with their feeds and pagers. Almanac's own page wins where it has one at that URL. */
export function listsOf(tree: Tree, { isPublished, isListed, isPost }: Verdicts): Lists {
  const found: Lists = { lists: [], feeds: [], redirects: [] };
  for (const page of tree.values()) {
    const { kind, language } = page;
    if (kind === "page" || isDisabled(language, kind) || !isPublished(page)) continue;
    const members = membersOf(page, tree).filter(isListed).sort(inHugoOrder);
    // The name of a term or section would give away the drafts that are all it has.
    if (
      !page.file &&
      members.length === 0 &&
      (kind === "term" || kind === "section") &&
      !page.children.some((child) => child.file && isPublished(child))
    )
      continue;

    const [url, title] = [almanacUrlOf(page), titleOf(page) || (page.segments.at(-1) ?? "")];
    const items = kind === "section" ? members.filter((member) => member.kind === "page") : members;
    for (const feed of feedsOf(page))
      found.feeds.push({
        ...feed,
        language: language.code,
        listUrl: url,
        title: title && kind !== "home" ? title : undefined,
        paths: pathsOf(items),
      });
    if (!hasHtml(page)) continue;

    const shown = kind === "home" ? members.filter(isPost).sort(newestFirst) : members;
    if (shown.length > 0 || !page.file)
      found.lists.push({
        url,
        title,
        language: language.code,
        perPage: pagerSizeOf(language),
        paths: pathsOf(shown),
      });
    const length =
      kind === "taxonomy"
        ? page.children.filter((term) => term.children.some(isListed)).length
        : members.length;
    found.redirects.push(...pagersOf(page, length).map((pager) => ({ url: pager, to: url })));
  }
  return found;
}

function membersOf({ kind, children }: HugoPage, tree: Tree): HugoPage[] {
  if (kind === "home") return [...tree.values()].filter((page) => page.kind === "page");
  return kind === "taxonomy" ? [...new Set(children.flatMap((term) => term.children))] : children;
}

const pathsOf = (pages: HugoPage[]): string[] => pages.flatMap(({ file }) => file?.path ?? []);

const newestFirst = (a: HugoPage, b: HugoPage): number => (b.date?.getTime() ?? 0) - (a.date?.getTime() ?? 0);

const inHugoOrder = (a: HugoPage, b: HugoPage): number =>
  weightOf(a.data) - weightOf(b.data) ||
  newestFirst(a, b) ||
  compareCodePoints(titleOf(a), titleOf(b)) ||
  compareCodePoints(a.url, b.url);

/** The old theme chose what a list holds, so each pager that it may have had, and Almanac has not, leads to the list. */
function pagersOf({ language, url }: HugoPage, length: number): string[] {
  const count = Math.max(1, Math.ceil(length / pagerSizeOf(language)));
  return Array.from({ length: count }, (_, index) => pagerUrl(language, url, index + 1)).slice(
    flagAt(language.settings, "pagination.disablealiases") ? 1 : 0,
  );
}
