import { isRecord, textOf } from "../../source/values.ts";
import { valueAt } from "../data.ts";
import type { MenuItem } from "../types.ts";
import type { Config } from "./config.ts";

/** Hexo has no menu of its own. These are where the popular themes keep theirs. */
const MENU_KEYS = ["menu", "navbar.menu", "navbar.links", "nav"];

export function readMenu({ themeSettings }: Config): MenuItem[] | undefined {
  return MENU_KEYS.map((key) => itemsIn(valueAt(themeSettings, key))).find((items) => items.length > 0);
}

/** The items of a submenu take its place. An icon's name may follow `||`. */
function itemsIn(value: unknown, label = ""): MenuItem[] {
  if (Array.isArray(value)) return value.flatMap((item) => itemsIn(item));
  if (isRecord(value)) {
    const url = value.url ?? value.link ?? value.path;
    const name = textOf(value.name ?? value.title ?? value.key) ?? label;
    if (url || value.submenu || value.children) return itemsIn(value.submenu ?? value.children ?? url, name);
    if (value.default) return itemsIn(value.default, label);
    return Object.entries(value).flatMap(([key, item]) => itemsIn(item, key));
  }
  const [title = "", url = ""] = [label, textOf(value)].map((text) => text?.split("||")[0]?.trim());
  if (title === "" || !/^(?:https?:|mailto:|[^:#\s]*\/)/.test(url)) return [];
  // A theme looks such a key up in its own translations.
  const shown = title.charAt(0).toUpperCase() + title.slice(1);
  return [{ title: shown, url: url.includes(":") || url.startsWith("/") ? url : `/${url}` }];
}
