import path from "node:path";
import { statOf } from "../../output/files.ts";
import { permalinkPath } from "../../source/paths.ts";
import { isRecord, textOf } from "../../source/values.ts";
import { isExternal } from "../../text/urls.ts";
import { recordOf } from "../data.ts";
import { readPage } from "../files.ts";
import type { MenuItem } from "../types.ts";
import type { Config, Language } from "./config.ts";
import { locate } from "./location.ts";

/** Zola has no menus, but themes agree on a list of links under a key of `[extra]` such as `main_menu` or `nav_links`. */
export function readMenu(config: Config, contentFolder: string, { root }: Language): MenuItem[] | undefined {
  const lists = Object.entries(recordOf(config.data.extra))
    .filter(([key]) => /menu|nav/.test(key) && !/foot|social/.test(key))
    .flatMap(([, value]) => (isRecord(value) ? [value.main, value.links, value.items] : [value]))
    .filter((value) => Array.isArray(value));

  for (const list of lists) {
    const byWeight = list.map(recordOf).sort((a, b) => Number(a.weight ?? 0) - Number(b.weight ?? 0));
    const items = byWeight.flatMap((item) => {
      const title = textOf(item.name ?? item.title ?? item.text ?? item.label);
      const link = item.url ?? item.path ?? item.link ?? item.href;
      const url = typeof link === "string" && urlOf(inLanguage(link, root), config, contentFolder);
      return title && url ? [{ title, url }] : [];
    });
    if (items.length > 0) return items;
  }
  return undefined;
}

/** Themes put a path that has no leading slash below the language's root. */
const inLanguage = (link: string, root: string): string =>
  isExternal(link) ? link : link.replace(/^(?:\$LANG_BASE_URL\/?|(?![/$@]))/, root);

function urlOf(link: string, config: Config, contentFolder: string): string | undefined {
  if (link.startsWith("@/")) {
    const [name, file] = [link.slice(2), path.join(contentFolder, link.slice(2))];
    const isReadable = !name.includes("..") && statOf(file)?.isFile();
    return locate(name, isReadable ? readPage(file).frontMatter : {}, config)?.url;
  }
  const local = link.replace(/^\$BASE_URL/, "");
  if (isExternal(local)) return local;
  return /[#?]/.test(local) ? local : permalinkPath(local);
}
