import type { Author, Entry, Term } from "../graph/types.ts";
import { stripControlCharacters } from "../html/escape.ts";
import type { Base } from "../links/base.ts";
import type { FeedRoute } from "../routes/types.ts";
import { epochOf } from "../text/dates.ts";

interface Item {
  url: string;
  title: string;
  summary: string;
  content: string | undefined;
  published: Date | undefined;
  updated: Date | undefined;
  authors: Author[];
  terms: string[];
}

/** A feed as plain data, with absolute URLs and no character that XML forbids. */
export interface Feed {
  format: FeedRoute["format"];
  url: string;
  home: string;
  title: string;
  description: string;
  language: string;
  updated: Date;
  author: Author;
  items: Item[];
}

/** A post is in the feed of each of its terms, so all of very many would make those feeds huge. */
const MOST_TERMS = 50;

const clean = (text: string): string => stripControlCharacters(text).trim();

export function feedTitle({ edition, term }: Pick<FeedRoute, "edition" | "term">): string {
  return term ? `${term.title} · ${edition.site.site.title}` : edition.site.site.title;
}

export function describeFeed(route: FeedRoute, base: Base): Feed {
  const { site } = route.edition.site;
  const moment = (date: Date | undefined): Date | undefined => date && new Date(epochOf(date, site.timeZone));
  const person = ({ name, email, url }: Author): Author => ({
    name: clean(name),
    email: email && clean(email),
    url: url && base.absolute(clean(url)),
  });
  const namesOf = (terms: Term[]): string[] => terms.slice(0, MOST_TERMS).map(({ name }) => clean(name));
  const item = (post: Entry): Item => ({
    url: base.absolute(post.url),
    title: clean(post.title) || base.absolute(post.url),
    summary: clean(base.withAbsoluteLinks(post.summary, post.url)),
    content: route.term ? undefined : clean(base.withAbsoluteLinks(post.content, post.url)),
    published: moment(post.date),
    updated: moment(post.updated ?? post.date),
    authors: post.authors.map(person).filter(({ name }) => name),
    terms: [...new Set([post.categories, post.tags].flatMap(namesOf))].filter(Boolean),
  });
  const items = route.posts.map(item);
  // Every format requires a title, and Atom an author.
  const title = clean(feedTitle(route)) || base.absolute(route.listUrl);
  const author = person(site.author ?? { name: site.title });
  return {
    format: route.format,
    url: base.absolute(route.url),
    home: base.absolute(route.listUrl),
    title,
    description: clean(route.term?.description || site.description) || title,
    language: site.language,
    // Never the time of the build, so that the same input gives the same bytes.
    updated: new Date(Math.max(0, ...items.map(({ updated }) => updated?.getTime() ?? 0))),
    author: { ...author, name: author.name || title },
    items,
  };
}
