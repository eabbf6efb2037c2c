import type { Options } from "../options.ts";
import { findLanguage } from "../text/languages.ts";
import { isExternal } from "../text/urls.ts";
import type { Author, SiteSettings } from "./types.ts";

/** The `site` option as one language sees it. A value that the language lacks comes from the first listed. */
export function siteSettings({ site }: Options, language: string, untitled: string): SiteSettings {
  const pick = <Value extends string | unknown[]>(
    value?: Value | Record<string, Value>,
  ): Value | undefined => {
    if (typeof value !== "object" || Array.isArray(value)) return value;
    const codes = Object.keys(value);
    return value[findLanguage(language, codes) ?? codes[0] ?? ""];
  };
  const author = typeof site.author === "string" ? { name: site.author } : site.author;
  return {
    title: pick<string>(site.title) ?? untitled,
    description: pick<string>(site.description) ?? "",
    url: site.url?.replace(/\/+$/, "") ?? "",
    author: author && printable(author),
    language,
    timeZone: site.timeZone,
    menu: pick<NonNullable<SiteSettings["menu"]>>(site.menu),
    editUrl: site.editUrl ?? "",
    logo: fromRoot(site.logo),
    image: fromRoot(site.image),
    social: site.social,
    copyright: pick<string>(site.copyright) ?? "",
    head: site.head ?? "",
    params: site.params,
  };
}

function fromRoot(url = ""): string {
  return url === "" || isExternal(url) ? url : url.replace(/^\.?\/?/, "/");
}

/** So that `{{ entry.author }}` and `{{ entry.author.name }}` both give the name. */
export function printable(author: Author): Author {
  return Object.defineProperty({ ...author }, "toString", { value: nameOf });
}

function nameOf(this: Author): string {
  return this.name;
}
