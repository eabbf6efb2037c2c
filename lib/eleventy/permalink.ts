import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import { expandPattern } from "../graph/permalinks.ts";
import { error, type Problem } from "../problems.ts";
import { permalinkPath } from "../source/paths.ts";
import type { Data, PageData } from "./types.ts";

/** How a themed page gets its URL. */
export interface Placement {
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
  if (typeof permalink !== "string" || isTemplate(permalink)) return permalink !== false;
  const path = permalinkPath(permalink);
  return path.endsWith("/") || isHtmlFile(path);
}

/** A permalink of the site's wins. `page.url` is what the page gets when there is none, and is set from a plain one. */
export function place(page: Page, { permalink, eleventyComputed }: PageData, timeZone: string): Placement {
  const ours = (): string => page.url;
  const computed = eleventyComputed?.permalink;
  if (typeof computed === "function" && !permalink) {
    async function orOurs(this: unknown, data: unknown): Promise<unknown> {
      const chosen = await (computed as Computed).call(this, data);
      return chosen === false ? false : chosen || ours();
    }
    return {
      changes: { eleventyComputed: { ...eleventyComputed, permalink: orOurs } },
      isDerived: !page.fields.url,
    };
  }
  if (computed !== undefined && !permalink) return { changes: {}, isDerived: false };
  if (!permalink) return { changes: { permalink: ours }, isDerived: !page.fields.url };

  const written = typeof permalink === "number" ? String(permalink) : permalink;
  if (typeof written !== "string" || isTemplate(written)) return { changes: { permalink }, isDerived: false };
  if (posix.normalize(written.replace(/^\/+/, "").replaceAll("\\", "/")).split("/")[0] === "..") {
    const message = `permalink "${written}" climbs out of the site. Write a path such as "/notes/first/".`;
    const problem = error("permalink", { file: page.file, line: page.lineOf("permalink") }, message);
    return { changes: { permalink: ours }, isDerived: true, problem };
  }
  page.url = expandPattern(written, page, timeZone);
  return { changes: { permalink: page.url }, isDerived: false };
}
