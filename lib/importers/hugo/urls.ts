import { posix } from "node:path";
import { slug } from "../../text/slug.ts";
import { decodeUrl, encodeUrl, isExternal } from "../../text/urls.ts";
import { flagAt, textAt, textsAt } from "../data.ts";
import { folderOf } from "../urls.ts";
import { slugOf } from "./front-matter.ts";
import { isDisabled, type Language } from "./languages.ts";
import { baseUrlOf } from "./options.ts";
import { createPage, sectionsOf, type HugoPage } from "./page.ts";
import { urlize } from "./paths.ts";
import { expand, patternOf } from "./permalinks.ts";

export function urlOf(page: HugoPage): string {
  const { kind, language } = page;
  if (kind === "home") return language.root;
  const own = textAt(page.data, "url");
  if (own && !isExternal(own)) return ownUrl(decodeUrl(expand(own, page)), language);

  const pattern = patternOf(page);
  // Hugo reads an expanded pattern as a query string, where a plus sign is a space.
  const written = pattern
    ? decodeUrl(expand(pattern, page).replaceAll("+", " ")).replace(/\/$/, "")
    : usualPath(page);
  const path = posix.join(language.root, urlize(written, language.settings)).replace(/\/$/, "");
  return path && isUgly(page) && (kind === "page" || kind === "term") ? `${path}.html` : `${path}/`;
}

function usualPath(page: HugoPage): string {
  const { kind, segments, language } = page;
  const names = flagAt(language.settings, "disablepathtolower")
    ? segments
    : segments.map((name) => name.replaceAll(" ", "-"));
  const own = kind === "page" ? slugOf(page) : undefined;
  return (own ? names.with(-1, own) : names).join("/");
}

/** It is taken as it is written. Without a leading slash, it is below the language's root. */
function ownUrl(url: string, { root }: Language): string {
  const path = posix.join(url.startsWith("/") ? "/" : root, posix.join("/", url));
  return url.includes(".") ? path.replace(/\/index\.html$/, "/") : posix.join(path, "/");
}

function isUgly(page: HugoPage): boolean {
  const { settings } = page.language;
  const section = sectionsOf(page)[0]?.segments[0]?.toLowerCase();
  return Boolean(flagAt(settings, "uglyurls") ?? flagAt(settings, `uglyurls.${section}`));
}

/** The id of the page's item in Hugo's feeds. */
export function permalinkOf({ language, url }: HugoPage): string | undefined {
  const base = baseUrlOf(language);
  return base && base + encodeUrl(url).replaceAll("#", "%23");
}

/** An alias with no leading slash starts from the folder that holds the page. */
export function aliasesOf(page: HugoPage, root = page.language.root): string[] {
  if (flagAt(page.language.settings, "disablealiases")) return [];
  return textsAt(page.data, "aliases").map((alias) => {
    if (isExternal(alias)) return alias;
    const path = posix.join(alias.startsWith("/") ? root : posix.dirname(page.url), alias);
    if (path.endsWith(".html")) return path;
    return isUgly(page) && !path.endsWith("/") ? `${path}.html` : posix.join(path, "/");
  });
}

export function pagerUrl({ settings }: Language, list: string, number: number): string {
  const path = textAt(settings, "pagination.path") ?? textAt(settings, "paginatepath") ?? "page";
  return posix.join(
    folderOf(list),
    urlize(path, settings),
    `${number}${list.endsWith(".html") ? ".html" : "/"}`,
  );
}

/** For the option `pages`: the path of each taxonomy's page that is not where Almanac would put it. */
export function movedTaxonomies(language: Language): Record<string, string> {
  const paths = language.taxonomies.map((name) => {
    const url = urlOf(createPage("taxonomy", language, [name]));
    return [name, url.slice(language.root.length - 1)] as const;
  });
  return Object.fromEntries(
    paths.filter(([name, path]) => path !== `/${slug(name)}/` && !isDisabled(language, "term")),
  );
}

/** A term that has no file. */
function termNamed(language: Language, taxonomy: string, name: string): HugoPage {
  return {
    ...createPage("term", language, [taxonomy, ...name.split("/")]),
    parent: createPage("taxonomy", language, [taxonomy]),
  };
}

export const termUrl = (language: Language, taxonomy: string, name: string): string =>
  urlOf(termNamed(language, taxonomy, name));

/** A pattern makes the slug from the term's title, where a run of spaces gives one hyphen. */
export function termSlug(language: Language, taxonomy: string, name: string): string {
  const term = termNamed(language, taxonomy, name);
  const path = patternOf(term) ? name : usualPath(term).slice(taxonomy.length);
  return urlize(path, language.settings).split("/").filter(Boolean).join("/");
}
