import { countOf } from "../checks/report.ts";
import type { Options } from "../options.ts";
import { notice, type Problem } from "../problems.ts";
import { generatedUrls } from "../routes/hosts.ts";
import type { SiteModel } from "./build-site.ts";
import type { Reason } from "./publication.ts";

const HELD_BACK: Record<Reason, string> = { draft: "draft", future: "future post", expired: "expired page" };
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

  const heldBack = Object.entries(HELD_BACK).flatMap(([reason, noun]) => {
    const files = loaded.filter(({ heldBack }) => heldBack === reason).map(({ page }) => page.file);
    const named = [...files.sort().slice(0, MOST_NAMED), ...(files.length > MOST_NAMED ? ["…"] : [])];
    return files.length > 0
      ? countOf(files.length, noun) + (reason === "future" ? ` (${named.join(", ")})` : "")
      : [];
  });
  return `${made.join(", ")}.${heldBack.length > 0 ? ` Held back ${heldBack.join(", ")}.` : ""}`;
}

export function feedsNotice({ theme, site, pages }: Options): Problem[] {
  const skipped = [
    ...(pages.feeds === false ? [] : ["feeds"]),
    ...(pages.sitemap === false ? [] : ["sitemap.xml"]),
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
