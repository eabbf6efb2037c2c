import type { Page } from "../graph/page.ts";
import { expandPattern } from "../graph/permalinks.ts";
import { error, warning, type Problem } from "../problems.ts";
import { CLIMBS_OUT, faultIn } from "../source/paths.ts";
import { describe } from "../source/values.ts";
import { decodeUrl, isExternal } from "../text/urls.ts";

/** The URL that a themed page's plain `permalink` gives. If that is no valid path, the page keeps `fallback`. */
export function readPermalink(
  permalink: unknown,
  page: Page,
  fallback: string,
  timeZone: string,
): { url: string; problem?: Problem } {
  const written = typeof permalink === "number" ? String(permalink) : permalink;
  if (typeof written !== "string")
    return { url: fallback, problem: refusal(written, "is not a path", page, fallback) };
  const url = urlFrom(written, page, timeZone);
  const fault = faultOf(written, url);
  return fault ? { url: fallback, problem: refusal(written, fault, page, fallback) } : { url };
}

/** A pattern in a page's own front matter was written for Jekyll, whose `:title` is the slug. */
function urlFrom(permalink: string, page: Page, timeZone: string): string {
  const pattern =
    page.frontMatter.permalink === permalink
      ? permalink.replace(/:(?:title|name|basename)\b/g, ":slug").replace(":output_ext", ".html")
      : permalink;
  // A server decodes a URL before it looks for the file.
  return expandPattern(decodeUrl(pattern).replaceAll("\\", "/"), page, timeZone);
}

function faultOf(written: string, url: string): string | undefined {
  if (isExternal(written) && written.includes("://")) return "is an external URL";
  const token = /[/-](:[a-z_]+)/.exec(url)?.[1];
  // Any other colon, as in "/wiki/Help:Contents/", is the site's own choice.
  return token ? `has the unknown token "${token}"` : faultIn(url.replaceAll(":", "-"), 0);
}

function refusal(written: unknown, fault: string, { file, lineOf }: Page, url: string): Problem {
  const place = { file, line: lineOf("permalink") };
  const subject = `permalink ${typeof written === "object" ? "" : `${describe(written)} `}${fault}`;
  const fix = 'Write a path such as "/notes/first/".';
  return fault === CLIMBS_OUT
    ? error("permalink", place, `${subject}. ${fix}`)
    : warning("permalink", place, `${subject}, so the page is at ${url}. ${fix}`);
}
