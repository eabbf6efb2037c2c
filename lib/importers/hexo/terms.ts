import { textOf } from "../../source/values.ts";
import { recordOf, textsOf, type Data } from "../data.ts";
import type { Settings } from "./config.ts";
import { slugize } from "./slugize.ts";

/** Two parents may each have a child of one name, so a category's name holds its parents' too. */
const BELOW = " › ";

/** Text is one tag, whatever commas it holds. */
export function tagsOf({ tags, tag }: Data): string[] {
  return textsOf(tags ?? tag);
}

/** A list is one line of descent, unless it holds lists. A post is in each category along a line. */
export function categoriesOf({ categories, category }: Data): string[] {
  const value = categories ?? category;
  const lines: unknown[] = Array.isArray(value) && value.some(Array.isArray) ? value : [value];
  return lines.map(textsOf).flatMap((line) => line.map((_, depth) => line.slice(0, depth + 1).join(BELOW)));
}

export function termSlug(settings: Settings, taxonomy: string, name: string): string {
  const isCategory = taxonomy === "categories";
  const slugs = recordOf(isCategory ? settings.category_map : settings.tag_map);
  return (isCategory ? name.split(BELOW) : [name])
    .map((part) => slugize(textOf(slugs[part]) ?? part, settings.filename_case))
    .join("/");
}
