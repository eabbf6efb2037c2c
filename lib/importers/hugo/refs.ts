import { posix } from "node:path";
import { groupBy } from "../../text/group.ts";
import type { Language } from "./languages.ts";
import type { HugoPage, Tree } from "./page.ts";
import { keyOf } from "./paths.ts";

/** Finds the page that `ref`, `relref` or a menu's `pageRef` names. `language` is Hugo's key. */
export type FindPage = (ref: string, from: HugoPage, language?: string) => HugoPage | undefined;

export function pageFinder(trees: Map<Language, Tree>): FindPage {
  const sites = new Map(
    [...trees].map(([{ key }, tree]) => {
      const byName = groupBy(tree.values(), ({ segments }) => keyOf(segments.slice(-1)));
      return [key, { tree, byName }];
    }),
  );
  return (ref, from, language) => {
    const [, stem = "", suffix = ""] = /^(.*?)(?:(?:\.([\w-]+))?\.(?:md|markdown|html))?$/.exec(ref) ?? [];
    const name = suffix && !sites.has(suffix.toLowerCase()) ? `${stem}.${suffix}` : stem;
    const site = sites.get(language?.toLowerCase() ?? from.language.key);
    const keyFrom = (folders: string[]): string =>
      keyOf(
        posix
          .join("/", ...folders, name)
          .replace(/\/_?index$/, "")
          .split("/")
          .filter(Boolean),
      );
    const own = from.kind === "page" && !from.file?.isBundle ? [] : [from.segments];
    const bases = ref.startsWith("/") ? [[]] : [...own, from.segments.slice(0, -1), []];
    const namesakes = site?.byName.get(keyFrom([])) ?? [];
    return (
      bases.map((folders) => site?.tree.get(keyFrom(folders))).find(Boolean) ??
      (namesakes.length === 1 ? namesakes[0] : undefined)
    );
  };
}
