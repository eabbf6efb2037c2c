import type { Page } from "../graph/page.ts";
import { formatPlace, notice, warning, type Problem } from "../problems.ts";
import type { Cause } from "../source/hiding.ts";
import { isAhead, type Policy, type Reason } from "./publication.ts";

/** Whether a page that is written may be in lists. `reasons` are those to hold it back. */
export function listingOf(
  page: Page,
  reasons: Reason[],
  policy: Policy,
): Pick<Page, "listed" | "onlyInCollections"> & { problems: Problem[] } {
  const { fields, themed, hiding } = page;
  const isWrittenDraft = fields.draft && !reasons.includes("draft") && !policy.drafts;
  if (isWrittenDraft) return { listed: false, onlyInCollections: false, problems: [publishedDraft(page)] };
  if (fields.unlisted || fields.redirect) return { listed: false, onlyInCollections: false, problems: [] };

  const { effects } = hiding;
  const unheeded = reasons.length === 0 ? unheededHold(page, policy) : undefined;
  const isOffTheMap = !themed && effects.has("noindex") && effects.has("noSitemap");
  const listed = !unheeded && !isOffTheMap && !effects.has("noList") && !effects.has("unlisted");
  return {
    listed,
    onlyInCollections: !listed && !themed,
    problems: unheeded ? [stillWritten(page, unheeded)] : [],
  };
}

/** What would have held the page back, had it been themed. */
function unheededHold({ hiding, isPost, fields, file, lineOf }: Page, policy: Policy): Cause | undefined {
  const { effects, publishDate } = hiding;
  const hold =
    effects.get("private") ?? effects.get("headless") ?? (policy.drafts ? undefined : effects.get("draft"));
  if (hold || policy.future) return hold;
  if (isAhead(publishDate?.date, policy)) return publishDate;
  return isPost && isAhead(fields.date, policy)
    ? { key: "date", place: { file, line: lineOf("date") } }
    : undefined;
}

function stillWritten({ file }: Page, { key, place }: Cause): Problem {
  const isOwn = place.file === file;
  const message = `${key}${isOwn ? "" : ` in ${formatPlace(place)}`} keeps this page out of Almanac's lists, feeds, search and sitemap, but it is still published, because the site renders it itself. Set "draft: true" to hold it back.`;
  return notice("own-page-private", isOwn ? place : { file }, message);
}

function publishedDraft({ file, lineOf }: Page): Problem {
  return warning(
    "published-draft",
    { file, line: lineOf("draft") ?? lineOf("published") },
    'this looks like a draft, so it is in no list, but it is still published, because the site renders it itself. Set "draft: true" to hold it back.',
  );
}
