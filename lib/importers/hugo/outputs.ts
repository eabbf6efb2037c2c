import { posix } from "node:path";
import { recordAt, textAt, textsAt } from "../data.ts";
import type { ImportedFeed } from "../types.ts";
import { folderOf } from "../urls.ts";
import { isDisabled } from "./languages.ts";
import type { HugoPage } from "./page.ts";

const DATA_FORMATS = ["calendar", "css", "csv", "json", "markdown", "robots", "rss", "webappmanifest"];
/** By a format's media type or name. */
const FEED_TYPES: [RegExp, ImportedFeed["format"]][] = [
  [/^(?:application\/)?rss\b/, "RSS"],
  [/^(?:application\/)?atom\b/, "Atom"],
  [/^application\/feed\+json|^jsonfeed$/, "JSON"],
];

/** The names of the formats in which Hugo writes a page. */
function outputsOf({ kind, data, language }: HugoPage): string[] {
  const given = [textsAt(data, "outputs"), textsAt(language.settings, `outputs.${kind}`)].find(
    (names) => names.length > 0,
  );
  return (given ?? (kind === "page" ? ["html"] : ["html", "rss"])).map((name) => name.toLowerCase());
}

/** A format that the site does not define is a theme's, and most likely a page. */
export function hasHtmlOutput(page: HugoPage): boolean {
  return outputsOf(page).some((name) => {
    const type = textAt(page.language.settings, `outputformats.${name}.mediatype`);
    return type ? type === "text/html" : !DATA_FORMATS.includes(name);
  });
}

/** The outputs of a list that are feeds. Any other, such as a search index, is the old theme's. */
export function feedsOf(page: HugoPage): Pick<ImportedFeed, "url" | "format">[] {
  const { settings, root } = page.language;
  return outputsOf(page).flatMap((name) => {
    const output = recordAt(settings, `outputformats.${name}`);
    const type = textAt(output, "mediatype") ?? "";
    const [, format] = FEED_TYPES.find(([pattern]) => pattern.test(type) || pattern.test(name)) ?? [];
    if (!format || (name === "rss" && isDisabled(page.language, "rss"))) return [];
    const [suffix = format === "JSON" ? "json" : "xml"] = textsAt(
      recordAt(settings, "mediatypes")[type],
      "suffixes",
    );
    const file = `${textAt(output, "basename") ?? "index"}.${suffix}`;
    const folder = folderOf(page.url);
    const top = folder.startsWith(root) ? root : "/";
    return { format, url: posix.join(top, textAt(output, "path") ?? "", folder.slice(top.length), file) };
  });
}
