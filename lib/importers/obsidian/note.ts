import { posix } from "node:path";
import { warning } from "../../problems.ts";
import { readDate } from "../../source/dates.ts";
import { FieldReader } from "../../source/field-reader.ts";
import { bareName, locate } from "../../source/location.ts";
import { faultIn, permalinkPath } from "../../source/paths.ts";
import { SPELLINGS } from "../../source/spellings.ts";
import type { Source } from "../../source/types.ts";
import { describe, textOf, withoutWikilink } from "../../source/values.ts";
import { slug } from "../../text/slug.ts";
import type { Data } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedPage } from "../types.ts";

/** `publishedAs` is the note's path in a vault that has a site on Obsidian Publish. */
export function importNote(path: string, source: Source, publishedAs: string | undefined): ImportedPage {
  const data = new FieldReader(source, {});
  const { name, indexRank, inDrafts } = locate(path, { posts: [], languages: [] });
  const lacks = (key: string): boolean => indexRank === undefined && data.own([key]).length === 0;
  const permalink = textOf(data.own(["permalink"])[0]?.value);
  const formerUrl = publishedAs && `/${publishedAs.replace(/\.md$/i, "").replaceAll(" ", "+")}/`;
  const isDated = /^\d{4}-/.test(posix.basename(path));

  const changes: Data = {
    ...readableDates(data),
    ...(lacks("title") && { title: name }),
    // In a vault the "3" of "3-way merge" is a part of the name, and orders nothing.
    ...(lacks("slug") && !isDated && bareName(name) !== name && { slug: slug(name) }),
    ...(inDrafts && { draft: true }),
    ...(formerUrl && !faultIn(formerUrl, 0) && lacks("redirect_from") && { redirect_from: [formerUrl] }),
    // A property of this name is the note's own business, and names no layout.
    template: undefined,
  };
  return {
    path,
    source: { ...withFrontMatter(source, changes), problems: [...source.problems, ...data.problems] },
    url: permalink && permalinkPath(permalink),
  };
}

/** A date may be a link to that day's note. Obsidian takes any other text too, so that must not stop the build. */
function readableDates(data: FieldReader): Data {
  const changes: Data = {};
  for (const found of data.own([...SPELLINGS.date, ...SPELLINGS.created, ...SPELLINGS.updated])) {
    if ("date" in readDate(found.value, "UTC")) continue;
    const linked = withoutWikilink(textOf([found.value].flat(2)[0]) ?? "");
    changes[found.key] = "date" in readDate(linked, "UTC") ? linked : undefined;
    const message = `${found.key} ${describe(found.value)} is not a date, so it is left out. Write it as 2024-01-15.`;
    if (!changes[found.key]) data.problems.push(warning("date", data.placeOf(found), message));
  }
  return changes;
}
