import { posix } from "node:path";
import { titleFromName } from "../../source/location.ts";
import { textOf } from "../../source/values.ts";
import { addTo } from "../../text/group.ts";
import { recordOf, textsOf, type Data } from "../data.ts";
import type { Pagination } from "../types.ts";
import { pagerUrlIn } from "../urls.ts";
import { wantsFeeds, type Config, type Language } from "./config.ts";
import { sortPages, type Document } from "./content.ts";
import { isPost } from "./page.ts";
import { pathSlug } from "./slugs.ts";

/** A section or a term, with its pages. */
export interface List {
  url: string;
  title: string;
  language: Language;
  pages: Document[];
  hasFeeds: boolean;
  /** Almanac makes the page of a term by itself, and lists pages that are no posts below their folder's page. */
  needsPage: boolean;
  pagination?: Pagination;
}

function paginationOf({ paginate_by: perPage, paginate_path: path }: Data): Pagination | undefined {
  if (typeof perPage !== "number" || perPage < 1) return undefined;
  const folder = typeof path === "string" ? path : "page";
  return { perPage, pagerUrl: pagerUrlIn(folder) };
}

const newestPosts = (documents: Document[], language: Language): Document[] =>
  sortPages(documents.filter((each) => each.language === language && isPost(each)));

export function sectionLists(documents: Document[]): List[] {
  return documents
    .filter(({ kind, isInDraft, pages }) => kind === "section" && (!isInDraft || pages.length > 0))
    .map(({ url, data, folder, language, pages }) => {
      const isShown = data.render !== false && data.redirect_to === undefined;
      const pagination = isShown ? paginationOf(data) : undefined;
      const isHome = folder === ".";
      // A home page that has no posts of its own gets them from a template, which Almanac cannot run.
      const borrowsPosts = isHome && !pages.some(isPost) && pages.length <= (pagination?.perPage ?? Infinity);
      const listed = borrowsPosts ? newestPosts(documents, language) : pages;
      return {
        url,
        title:
          textOf(data.title) ?? (isHome ? (language.title ?? "") : titleFromName(posix.basename(folder))),
        language,
        pages: listed,
        hasFeeds: wantsFeeds(data),
        needsPage: isShown && listed.length > 0 && (pagination !== undefined || listed.some(isPost)),
        pagination,
      };
    });
}

export function termLists(documents: Document[], { languages, slugify }: Config): List[] {
  return languages.flatMap((language) =>
    language.taxonomies
      .filter(({ isRendered }) => isRendered)
      .flatMap(({ name, path, hasFeeds, data }) => {
        const [titles, pagesBySlug] = [new Map<string, string>(), new Map<string, Document[]>()];
        for (const page of documents.filter((each) => each.language === language)) {
          for (const term of textsOf(recordOf(page.data.taxonomies)[name])) {
            const slug = pathSlug(term, slugify.taxonomies);
            titles.set(slug, term);
            if (slug && pagesBySlug.get(slug)?.at(-1) !== page) addTo(pagesBySlug, slug, page);
          }
        }
        return Array.from(pagesBySlug, ([slug, pages]) => ({
          url: `${language.root}${path}${slug}/`,
          title: titles.get(slug) ?? slug,
          language,
          pages: sortPages(pages),
          hasFeeds,
          needsPage: false,
          pagination: paginationOf(data),
        }));
      }),
  );
}
