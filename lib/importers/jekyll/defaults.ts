import { isRecord, itemsOf, textOf } from "../../source/values.ts";
import { recordOf, type Data } from "../data.ts";
import type { Config } from "./config.ts";
import { globPattern, type Entry } from "./entries.ts";

export function deepMerge(under: Data, over: Data): Data {
  const merged = Object.entries(over).map(([key, value]): [string, unknown] => {
    const other = under[key];
    return [key, isRecord(value) && isRecord(other) ? deepMerge(other, value) : (value ?? other ?? null)];
  });
  return { ...under, ...Object.fromEntries(merged) };
}

/** Gives the front matter that `defaults` has for a file. A longer path wins, then a type, then the later one. */
export function defaultsOf({ data, collectionsDir }: Config): (entry: Entry) => Data {
  const inCollections = (name: string): string =>
    name.startsWith(collectionsDir) ? name.slice(collectionsDir.length) : name;
  const sets = itemsOf(data.defaults)
    .filter(isRecord)
    .map(({ scope, values }) => {
      const folder = inCollections((textOf(recordOf(scope).path) ?? "").replace(/^\//, ""));
      return {
        length: folder.length,
        pattern: new RegExp(`^${globPattern(folder, "[^/]*")}`),
        type: textOf(recordOf(scope).type)?.replace(/^(page|post|draft)$/, "$1s"),
        values: recordOf(values),
      };
    })
    .sort((a, b) => a.length - b.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));

  return ({ path, kind, collection }) => {
    const ownType = kind === "page" ? "pages" : collection;
    return sets
      .filter(({ type = ownType, pattern }) => type === ownType && pattern.test(inCollections(path)))
      .reduce((merged: Data, { values }) => deepMerge(merged, values), {});
  };
}
