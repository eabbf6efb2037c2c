import { countOf } from "../checks/report.ts";
import type { Page } from "../graph/page.ts";
import { pageOption, type Options } from "../options.ts";
import { notice, type Problem } from "../problems.ts";
import { generatedUrls } from "../routes/hosts.ts";
import type { SiteModel } from "./build-site.ts";
import type { Reason } from "./publication.ts";

const HELD_BACK: Record<Reason, string> = {
  draft: "draft",
  future: "future post",
  expired: "expired page",
  private: "private page",
  headless: "headless page",
};
const MOST_NAMED = 10;

/** What a build made and what it held back, in one line. */
export function buildSummary({ pages, routes, linker, loaded }: SiteModel): string {
  const posts = pages.filter((page) => page.isPost).length;
  const generated = generatedUrls(routes).length;
  const made = [
    countOf(posts, "post"),
    countOf(pages.length - posts, "page"),
    ...(generated > 0 ? [countOf(generated, "generated file")] : []),
    ...(linker.files.size > 0 ? [countOf(linker.files.size, "copied file")] : []),
  ];

  const heldBack = (Object.keys(HELD_BACK) as Reason[]).flatMap((reason) => {
    const held = loaded.filter(({ heldBack }) => heldBack === reason).map(({ page }) => page);
    return held.length > 0 ? describeHeldBack(reason, held) : [];
  });
  const sentence = (verb: string, items: string[]): string[] =>
    items.length > 0 ? [`${verb} ${items.join(", ")}.`] : [];
  return [
    `${made.join(", ")}.`,
    ...sentence("Held back", heldBack),
    ...sentence("Added", [...routes.kinds]),
  ].join(" ");
}

/**
 * Lists future pages by file, as a wrong date is easy to miss. For other reasons, lists the keys that hid the pages.
 */
function describeHeldBack(reason: Reason, pages: Page[]): string {
  const noun = reason === "future" && pages.some(({ isPost }) => !isPost) ? "future page" : HELD_BACK[reason];
  const causeOf = ({ file, hiding }: Page): string | undefined =>
    reason === "future" ? file : reason === "expired" ? undefined : hiding.effects.get(reason)?.key;
  const causes = [...new Set(pages.flatMap((page) => causeOf(page) ?? []))].sort();
  const named = [...causes.slice(0, MOST_NAMED), ...(causes.length > MOST_NAMED ? ["…"] : [])];
  return countOf(pages.length, noun) + (named.length > 0 ? ` (${named.join(", ")})` : "");
}

export function feedsNotice(options: Options): Problem[] {
  const { theme, site } = options;
  const skipped = [
    ...(pageOption(options, "feeds") === false ? [] : ["feeds"]),
    ...(pageOption(options, "sitemap") === false ? [] : ["sitemap.xml"]),
  ];
  if (theme === false || site.url || skipped.length === 0) return [];
  return [
    notice(
      "site-url",
      {},
      `Skipped ${skipped.join(" and ")}: set the option "site.url" to the site's address.`,
    ),
  ];
}
