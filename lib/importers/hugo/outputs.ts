import { posix } from "node:path";
import type { ImportedFeed } from "../types.ts";
import { mappingAt, textAt, textsAt } from "./config.ts";
import { isDisabled } from "./languages.ts";
import type { HugoPage } from "./page.ts";
import { folderOf } from "./paths.ts";

const FEED_TYPES: [RegExp, ImportedFeed["format"]][] = [
  [/^application\/rss/, "RSS"],
  [/^application\/atom/, "Atom"],
  [/^application\/feed\+json/, "JSON"],
];

/** The names of the formats in which Hugo writes a page. */
export function outputsOf({ kind, data, language }: HugoPage): string[] {
  const given = [textsAt(data, "outputs"), textsAt(language.settings, `outputs.${kind}`)].find(
    (names) => names.length > 0,
  );
  return (given ?? (kind === "page" ? ["html"] : ["html", "rss"])).map((name) => name.toLowerCase());
}

/** The outputs of a list that are feeds. Any other, such as a search index, is the old theme's. */
export function feedsOf(page: HugoPage): Pick<ImportedFeed, "url" | "format">[] {
  const { settings, root } = page.language;
  return outputsOf(page).flatMap((name) => {
    const output = mappingAt(settings, `outputformats.${name}`);
    const type = textAt(output, "mediatype") ?? `application/${name === "jsonfeed" ? "feed+json" : name}`;
    const format =
      name === "jsonfeed"
        ? "JSON"
        : FEED_TYPES.find(([pattern]) => pattern.test(type) || pattern.test(`application/${name}`))?.[1];
    if (!format || (name === "rss" && isDisabled(page.language, "rss"))) return [];
    const [suffix = format === "JSON" ? "json" : "xml"] = textsAt(
      mappingAt(settings, "mediatypes")[type],
      "suffixes",
    );
    const file = `${textAt(output, "basename") ?? "index"}.${suffix}`;
    const folder = folderOf(page.url);
    const top = folder.startsWith(root) ? root : "/";
    return { format, url: posix.join(top, textAt(output, "path") ?? "", folder.slice(top.length), file) };
  });
}
