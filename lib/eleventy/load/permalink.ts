import type { LoadedPage } from "../../pipeline/load-page.ts";
import { permalinkPath } from "../../source/paths.ts";
import type { Source } from "../../source/types.ts";
import { isRecord } from "../../source/values.ts";
import { isQueryAddress } from "../../source/wordpress.ts";
import type { Data } from "../types.ts";

type Computed = (this: unknown, data: unknown) => unknown;

const isTemplate = (text: string): boolean => /\{[{%]/.test(text);

export function isHtmlFile(outputPath: string | false | undefined): boolean {
  return typeof outputPath === "string" && /\.html?$/i.test(outputPath);
}

/** As far as can be told before the permalink is rendered. */
export function writesHtml(permalink: unknown): boolean {
  if (isQueryAddress(permalink)) return true;
  if (typeof permalink !== "string" || isTemplate(permalink) || /[?#]/.test(permalink))
    return permalink !== false;
  const path = permalinkPath(permalink);
  return path.endsWith("/") || isHtmlFile(path);
}

/** Eleventy knows the key only in lower case. */
export function permalinkOf(data: Data, { frontMatter }: Source): unknown {
  const permalink = data.permalink ?? frontMatter.Permalink ?? frontMatter.PERMALINK;
  return isQueryAddress(permalink) ? undefined : permalink;
}

/** Almanac reads any other permalink itself. */
export function needsEleventy(permalink: unknown): boolean {
  if (typeof permalink === "string") return isTemplate(permalink);
  return typeof permalink === "function" || (isRecord(permalink) && "build" in permalink);
}

/** The data that makes Eleventy write a themed page at its URL. A permalink that Eleventy has to work out wins. */
export function permalinkData(
  permalink: unknown,
  computed: Data | undefined,
  { page: { url }, hasDerivedUrl }: LoadedPage,
): { changes: Data; hasDerivedUrl: boolean } {
  if (needsEleventy(permalink)) return { changes: { permalink }, hasDerivedUrl: false };
  const compute = permalink ? undefined : computed?.permalink;
  // Eleventy need not render a path of ours, and must not, as a file's name may hold braces.
  if (compute === undefined) return { changes: { permalink: url, dynamicPermalink: false }, hasDerivedUrl };
  if (typeof compute !== "function") return { changes: {}, hasDerivedUrl: false };

  async function orOurs(this: unknown, data: unknown): Promise<unknown> {
    const chosen = await (compute as Computed).call(this, data);
    return chosen === false ? false : chosen || url;
  }
  return { changes: { eleventyComputed: { ...computed, permalink: orOurs } }, hasDerivedUrl };
}
