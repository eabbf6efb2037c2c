import { readCount, readList } from "./arguments.ts";

/** The first `count` items. */
export function limit<Item>(list: readonly Item[] | null | undefined, count: number): Item[] {
  return readList("limit", list).slice(0, readCount("limit", count));
}

/** All but the first `count` items. */
export function offset<Item>(list: readonly Item[] | null | undefined, count: number): Item[] {
  return readList("offset", list).slice(readCount("offset", count));
}
