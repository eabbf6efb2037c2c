import { posix } from "node:path";
import { htmlToText } from "../../html/text.ts";
import { textOf } from "../../source/values.ts";
import { isOn, recordOf, textsOf } from "../data.ts";
import type { ImportedList } from "../types.ts";
import type { Config } from "./config.ts";
import { titleOf, type Document } from "./documents.ts";
import { termFolder, termPatterns, type Taxonomy } from "./lists.ts";
import type { Site } from "./site.ts";

/** What takes the place of a page that is only the old theme's template for a list. */
export type StandIn = { list: ImportedList } | { page: string };

const ROLES = [
  ["tags", /\btags?\b/],
  ["categories", /\bcategor(?:y|ies)\b/],
  ["archives", /\barchives?\b/],
  ["search", /\bsearch\b/],
] as const;
const LISTS_POSTS = /\{%[^%]*\bsite\.(?:posts|tags|categories)\b(?![.[])/;
const NEEDS_THEME = /\{%-?\s*include\s+(?!\s|archive-single|base_path)/;
const PAGINATES = /\{%[^%]*\bpaginator\.posts\b/;
/** A template has a few words of its own, such as "Older posts". */
const TEMPLATE_WORDS = { markdown: 40, html: 300 };

function isOnlyTemplate({ source, isMarkdown }: Document): boolean {
  const text = htmlToText(source.body.replace(/\{%[^%]*%\}|\{\{[^{}]*\}\}/g, ""));
  return text.replace(/\P{L}/gu, "").length <= TEMPLATE_WORDS[isMarkdown ? "markdown" : "html"];
}

export function paginates({ source, data }: Document): boolean {
  return (
    isOn(recordOf(data.pagination).enabled) ||
    (PAGINATES.test(source.body) && !source.body.includes("endraw"))
  );
}

/** Undefined for a page that has content of its own. */
export function standInFor(config: Config, site: Site, document: Document): StandIn | undefined {
  const { source, data, url, collection, path } = document;
  if (collection === "posts" || data.redirect_to) return undefined;
  const isEmpty = source.body.replace(/<!--[^]*?(?:-->|$)/g, "").trim() === "";
  const isPaginated = paginates(document);
  if (url === "/404.html" && !document.isMarkdown) return { page: url };
  const isTemplate =
    isEmpty ||
    (isPaginated && !document.isMarkdown) ||
    ((isPaginated || LISTS_POSTS.test(source.body)) && isOnlyTemplate(document));
  if (!isTemplate) return undefined;
  if (url === "/") return { page: url };
  const layout = textOf(data.layout) ?? "";
  const list = isEmpty || isPaginated ? listOf(site, document) : undefined;
  if (list) return { list };

  // An index in Markdown that needs nothing of the theme works as it is, and links lead to its headings.
  if (!isEmpty && document.isMarkdown && !NEEDS_THEME.test(source.body)) return undefined;
  const name = posix.basename(path.replace(/\/index\.\w+$/, ""));
  const role = ROLES.find(([, words]) =>
    words.test(`${isEmpty ? layout : ""} ${name}`.replaceAll("_", " ")),
  )?.[0];
  if (role === "archives" || role === "search") return { page: `/${role}/` };
  if (role)
    return site[role].size > 0 ? { page: termFolder(termPatterns(config)[role]) ?? `/${role}/` } : undefined;
  return isEmpty && /^(?:home|posts|blog)$/.test(layout)
    ? { list: listFrom(document, site.posts) }
    : undefined;
}

/** The list that a page asks for in its front matter: that of a term, of a collection, or of all posts. */
export function listOf(site: Site, document: Document): ImportedList | undefined {
  const { data } = document;
  const isPaginated = paginates(document);
  const settings = isPaginated ? recordOf(data.pagination) : data;
  const layout = textOf(data.layout) ?? "";
  const filters = (["tags", "categories"] as const).flatMap((taxonomy: Taxonomy) => {
    const key = taxonomy === "tags" ? "tag" : "category";
    const isAboutTerm = layout.includes(key);
    const names = textsOf(
      isPaginated || isAboutTerm ? (settings[key] ?? (isAboutTerm ? data.taxonomy : undefined)) : [],
    );
    return names
      .filter((name) => name !== "posts")
      .map((name) => site[taxonomy].get(name.toLowerCase()) ?? []);
  });
  const label = textOf(settings.collection);
  const members = filters[0] ?? (label ? site.collections.get(label) : undefined);
  if (!members && !isPaginated) return undefined;
  const others = filters.slice(1).map((posts) => new Set(posts));
  const chosen = (label === "posts" && !filters[0] ? site.posts : (members ?? site.posts)).filter((post) =>
    others.every((set) => set.has(post)),
  );
  return { ...listFrom(document, chosen), perPage: Number(settings.per_page) || undefined };
}

function listFrom(document: Document, members: Document[]): ImportedList {
  const { url } = document;
  const title = titleOf(document) ?? posix.parse(url).name;
  return { url, title, paths: members.map(({ inputPath }) => inputPath) };
}
