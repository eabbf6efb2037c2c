import { termNames } from "../../source/terms.ts";
import type { Source } from "../../source/types.ts";
import type { Data } from "../types.ts";
import { fatalKeys, RESERVED_KEYS } from "./fatal-keys.ts";

/** What Eleventy should have read from a file that it cannot split or decode, such as one with `+++` fences. */
export function unparsedFrontMatter({ conventional, frontMatter }: Source): Data {
  if (conventional) return {};
  const refused = [...RESERVED_KEYS, ...fatalKeys(frontMatter, false)];
  const data = Object.fromEntries(Object.entries(frontMatter).filter(([key]) => !refused.includes(key)));
  return "tags" in data ? { ...data, tags: termNames(data.tags) } : data;
}
