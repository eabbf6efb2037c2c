import { portableContentOf } from "../graph/entry.ts";
import type { Locale } from "../graph/graph.ts";
import type { Author, Entry, Term } from "../graph/types.ts";
import { withoutComments } from "../html/comments.ts";
import { stripControlCharacters } from "../html/escape.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import { epochOf } from "../text/dates.ts";
import type { FeedId } from "./ids.ts";

/** Which feed to make. */
export interface FeedSpec {
  format: "RSS" | "Atom" | "JSON";
  url: string;
  /** The HTML page that lists the same posts. */
  listUrl: string;
  locale: Locale;
  posts: Entry[];
  idOf: (post: Entry) => FeedId;
  /** The feed of a term or a section holds summaries. */
  term?: Pick<Term, "title" | "description">;
}

interface Item extends FeedId {
  url: string;
  title: string;
  summary: string;
  content: string | undefined;
  cover: string | undefined;
  published: Date | undefined;
  updated: Date | undefined;
  authors: Author[];
  terms: string[];
}

/** A feed as plain data, with absolute URLs and no character that XML forbids. */
export interface Feed {
  format: FeedSpec["format"];
  url: string;
  home: string;
  title: string;
  description: string;
  language: string;
  updated: Date;
  author: Author;
  items: Item[];
}

/**
 * A post is in the feed of each of its terms, so listing every term of a post with very many would make those feeds
 * huge.
 */
const MOST_TERMS = 50;

const clean = (text: string): string => stripControlCharacters(text).trim();

/** An address on another site comes as its author wrote it, and Atom forbids a space in it. */
const asUri = (url: string): string => url.replace(/[\s<>"{}|\\^`]/g, encodeURIComponent);

export function feedTitle({ locale, term }: Pick<FeedSpec, "locale" | "term">): string {
  return term ? `${term.title} · ${locale.site.site.title}` : locale.site.site.title;
}

export function describeFeed(spec: FeedSpec, resolver: UrlResolver): Feed {
  const { site } = spec.locale.site;
  const moment = (date: Date | undefined): Date | undefined => date && new Date(epochOf(date, site.timeZone));
  const person = ({ name, email, url }: Author): Author => ({
    name: clean(name),
    email: email && clean(email),
    url: url && asUri(resolver.absolute(clean(url))),
  });
  const namesOf = (terms: Term[]): string[] => terms.slice(0, MOST_TERMS).map(({ name }) => clean(name));
  const item = (post: Entry): Item => ({
    ...spec.idOf(post),
    url: resolver.absolute(post.url),
    title: clean(post.title) || resolver.absolute(post.url),
    summary: clean(resolver.withAbsoluteLinks(withoutComments(post.summary), post.url)),
    content: spec.term
      ? undefined
      : clean(resolver.withAbsoluteLinks(withoutComments(portableContentOf(post)), post.url)),
    cover: post.cover && asUri(resolver.absolute(clean(post.cover.src)).replace(/^\/\//, "https://")),
    published: moment(post.date),
    updated: moment(post.updated ?? post.date),
    authors: post.authors.map(person).filter(({ name }) => name),
    terms: [...new Set([post.categories, post.tags].flatMap(namesOf))].filter(Boolean),
  });
  const items = spec.posts.map(item);
  // Every format requires a title, and Atom an author.
  const title = clean(feedTitle(spec)) || resolver.absolute(spec.listUrl);
  const author = person(site.author ?? { name: site.title });
  return {
    format: spec.format,
    url: resolver.absolute(spec.url),
    home: resolver.absolute(spec.listUrl),
    title,
    description: clean(spec.term?.description || site.description) || title,
    language: site.language,
    // Never the time of the build, so that the same input gives the same bytes.
    updated: new Date(Math.max(0, ...items.map(({ updated }) => updated?.getTime() ?? 0))),
    author: { ...author, name: author.name || title },
    items,
  };
}
