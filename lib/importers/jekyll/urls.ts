import { posix } from "node:path";
import type { DateTime } from "luxon";
import { textOf } from "../../source/values.ts";
import { decodeUrl, encodePath } from "../../text/urls.ts";
import type { Config } from "./config.ts";

const STYLES = new Map([
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["ordinal", "/:categories/:year/:y_day/:title:output_ext"],
  ["weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext"],
  ["none", "/:categories/:title:output_ext"],
]);

/** Placeholders, and their Luxon tokens. */
const DATE_FORMATS = new Map(
  Object.entries({
    year: "yyyy",
    short_year: "yy",
    month: "MM",
    i_month: "M",
    short_month: "MMM",
    long_month: "MMMM",
    day: "dd",
    i_day: "d",
    y_day: "ooo",
    w_year: "kkkk",
    week: "WW",
    w_day: "c",
    short_day: "ccc",
    long_day: "cccc",
    hour: "HH",
    minute: "mm",
    second: "ss",
  }),
);

const SEPARATORS = {
  default: /[^\p{M}\p{L}\p{Nd}]+/gu,
  pretty: /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu,
};

/** The pretty form keeps letter case and most punctuation. */
export function slugify(text: string, mode: keyof typeof SEPARATORS = "default"): string {
  const slug = text.replace(SEPARATORS[mode], "-").replace(/^-|-$/g, "");
  return mode === "pretty" ? slug : slug.toLowerCase();
}

/** Fills a pattern in. A placeholder that has no value stays. */
export function expand(pattern: string, values: Record<string, string>, date?: DateTime): string {
  const valueOf = (name: string): string | undefined => {
    const format = DATE_FORMATS.get(name);
    return Object.hasOwn(values, name) ? values[name] : format && date?.toFormat(format, { locale: "en-US" });
  };
  // In ":year_:title" the underscore is text.
  const url = decodeUrl(pattern).replace(
    /:([a-z]+(?:_[a-z]+)*)/g,
    (written, name: string) => valueOf(name) ?? written,
  );
  return `/${url}`.replaceAll("..", "/").replaceAll("./", "").replace(/\/+/g, "/");
}

/** How the site's style ends the URL of anything but a post. */
function endingOf({ permalink }: Config): string {
  if (permalink === "pretty" || permalink.endsWith("/")) return "/";
  return STYLES.has(permalink) || permalink.endsWith(":output_ext") ? ":output_ext" : "";
}

export function pagePattern(config: Config, basename: string, extension: string): string {
  if (!/^\.(?:x?html|htm)$/.test(extension)) return "/:path/:basename:output_ext";
  return basename === "index" ? "/:path/" : `/:path/:basename${endingOf(config)}`;
}

export function collectionPattern(config: Config, label: string): string {
  const { permalink, collections } = config;
  const usual =
    label === "posts" ? (STYLES.get(permalink) ?? permalink) : `/:collection/:path${endingOf(config)}`;
  return textOf(collections.get(label)?.permalink) ?? usual;
}

/** The URL of the file that Jekyll writes: `/about` is `/about.html`. */
export function writtenUrl(url: string, extension = ".html"): string {
  if (url.endsWith("/")) return extension === ".html" ? url : `${url}index${extension}`;
  return (url.endsWith(extension) ? url : url + extension).replace(/\/index\.html$/, "/");
}

export function relativeUrl({ baseurl }: Pick<Config, "baseurl">, url: string): string {
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url;
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  return encodePath(decodeUrl(posix.normalize(path ? `${baseurl}/${path}` : baseurl || "/"))) + rest;
}

export function absoluteUrl(config: Pick<Config, "url" | "baseurl">, url: string): string {
  const relative = relativeUrl(config, url);
  return relative.startsWith("/") ? config.url + relative : relative;
}
