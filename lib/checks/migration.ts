import path from "node:path";
import type { Page } from "../graph/page.ts";
import type { Detected } from "../importers/detect.ts";
import { isInside } from "../output/files.ts";
import { notice, type Problem } from "../problems.ts";
import { SPELLINGS } from "../source/spellings.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { Instant, keptOffset } from "../text/instant.ts";
import { countOf } from "./report.ts";

// Advice for a site that comes from another generator.

/** A site that has moved to layouts of its own may still have the old config, and needs no advice. */
export function checkGenerator(
  detected: Detected | undefined,
  pages: Page[],
  { root, input }: { root: string; input: string },
): Problem[] {
  if (!detected) return [];
  const folder = path.resolve(root, detected.input);
  const content = pages.filter(
    ({ source }) => isMarkdownFile(source) && isInside(folder, path.join(input, source)),
  );
  if (content.filter(({ themed }) => themed).length * 2 <= content.length) return [];

  const andInput = folder === input ? "" : `, and make "${detected.input}" the input folder`;
  const message = `This site is written for ${detected.title}. To keep its URLs and read its Markdown as ${detected.title} does, set the option from: "${detected.name}"${andInput}.`;
  return [notice("other-generator", {}, message)];
}

/** For a site that sets no time zone, and so shows each date in UTC. */
export function checkDays(pages: Page[]): Problem[] {
  const moved = pages.flatMap((page) => {
    const { date } = page.fields;
    if (!page.hasThemeLook || !(date instanceof Instant) || keptOffset(date) !== undefined) return [];
    const [written, shown] = [dayOf(date, date.offset ?? 0), dayOf(date, 0)];
    return written === shown ? [] : [{ page, written, shown }];
  });
  if (!moved[0]) return [];

  const { page, written, shown } = moved[0];
  const keys = [...SPELLINGS.date, ...SPELLINGS.published, ...SPELLINGS.created];
  const line = keys.map((key) => page.lineOf(key)).find(Boolean);
  const message = `the date is written as ${written}, but is ${shown} in UTC, which is used for displayed dates, URLs and archives. This changes the day on ${countOf(moved.length, "page")}. Set the option site.timeZone to the zone that you write in, such as "Asia/Tokyo", or to "UTC".`;
  return [notice("time-zone", { file: page.file, line }, message)];
}

function dayOf(date: Date, offset: number): string {
  return new Date(date.getTime() + offset * 60_000).toISOString().slice(0, 10);
}
