import path from "node:path";
import { itemsOf, textOf } from "../../source/values.ts";
import { recordOf } from "../data.ts";
import type { ImportedFeed } from "../types.ts";
import type { Settings } from "./config.ts";

/** Those of hexo-generator-feed. */
export function feedsOf(settings: Settings, paths: string[]): ImportedFeed[] {
  const feed = recordOf(settings.feed);
  if (feed.enable === false) return [];
  const written = itemsOf(feed.type ?? "atom").map((type) => (type === "rss2" ? type : "atom"));
  // The plugin puts two types in this order, whichever order the config has.
  const types = written.length > 1 ? ["atom", "rss2"] : written;
  const names = Array.isArray(feed.path) === Array.isArray(feed.type) ? itemsOf(feed.path) : [];
  return types.map((type, index) => {
    const name = textOf(names[index]) ?? type;
    const url = path.posix.join("/", path.extname(name) ? name : `${name}.xml`);
    return { url, format: type === "rss2" ? "RSS" : "Atom", listUrl: "/", paths };
  });
}
