import type { Page } from "../../graph/page.ts";
import { expandPattern } from "../../graph/permalinks.ts";
import { error, warning, type Problem } from "../../problems.ts";
import { CLIMBS_OUT, faultIn, permalinkPath } from "../../source/paths.ts";
import { describe, isRecord } from "../../source/values.ts";
import { decodeUrl, isExternal } from "../../text/urls.ts";
import type { Data, PageData } from "../types.ts";

/** How a themed page gets its URL. */
export interface PermalinkChoice {
  /** To set on the page's data. */
  changes: Data;
  /** Almanac chose the URL, and may choose another. */
  isDerived: boolean;
  problem?: Problem;
}

type Computed = (this: unknown, data: unknown) => unknown;

const isTemplate = (text: string): boolean => /\{[{%]/.test(text);

export function isHtmlFile(outputPath: string | false | undefined): boolean {
  return typeof outputPath === "string" && /\.html?$/i.test(outputPath);
}

/** As far as can be told before the permalink is rendered. */
export function writesHtml(permalink: unknown): boolean {
  if (typeof permalink !== "string" || isTemplate(permalink) || /[?#]/.test(permalink))
    return permalink !== false;
  const path = permalinkPath(permalink);
  return path.endsWith("/") || isHtmlFile(path);
}

/** A permalink of the site's wins. `page.url` is what the page gets when there is none, and is set from a plain one. */
export function place(
  page: Page,
  { permalink, eleventyComputed }: PageData,
  timeZone: string,
): PermalinkChoice {
  // Eleventy need not render a path of ours, and must not, as a file's name may hold braces.
  const ours = { permalink: page.url, dynamicPermalink: false };
  const computed = eleventyComputed?.permalink;
  if (typeof computed === "function" && !permalink) {
    async function orOurs(this: unknown, data: unknown): Promise<unknown> {
      const chosen = await (computed as Computed).call(this, data);
      return chosen === false ? false : chosen || page.url;
    }
    return {
      changes: { eleventyComputed: { ...eleventyComputed, permalink: orOurs } },
      isDerived: !page.fields.url,
    };
  }
  if (computed !== undefined && !permalink) return { changes: {}, isDerived: false };
  if (!permalink) return { changes: ours, isDerived: !page.fields.url };

  const written = typeof permalink === "number" ? String(permalink) : permalink;
  if (isForEleventy(written)) return { changes: { permalink }, isDerived: false };
  const url = typeof written === "string" ? urlFrom(written, page, timeZone) : undefined;
  const fault = url === undefined ? "is not a path" : faultOf(written as string, url);
  if (fault) return { changes: ours, isDerived: true, problem: refusal(written, fault, page) };
  page.url = url!;
  return { changes: { permalink: page.url }, isDerived: false };
}

function isForEleventy(permalink: unknown): boolean {
  if (typeof permalink === "string") return isTemplate(permalink);
  return typeof permalink === "function" || (isRecord(permalink) && "build" in permalink);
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
  if (isExternal(written) && written.includes("://")) return "is an outside address";
  const token = /[/-](:[a-z_]+)/.exec(url)?.[1];
  // Any other colon, as in "/wiki/Help:Contents/", is the site's own choice.
  return token ? `has the unknown token "${token}"` : faultIn(url.replaceAll(":", "-"), 0);
}

function refusal(written: unknown, fault: string, { file, lineOf, url }: Page): Problem {
  const place = { file, line: lineOf("permalink") };
  const subject = `permalink ${typeof written === "object" ? "" : `${describe(written)} `}${fault}`;
  const fix = 'Write a path such as "/notes/first/".';
  return fault === CLIMBS_OUT
    ? error("permalink", place, `${subject}. ${fix}`)
    : warning("permalink", place, `${subject}, so the page is at ${url}. ${fix}`);
}
