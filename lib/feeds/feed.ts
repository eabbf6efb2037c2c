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
  const items = spec.posts.map((post): Item => ({
    content: spec.term ? undefined : portable(portableContentOf(post), post, resolver),
    ...spec.idOf(post),
    ...sharedPartOf(post, site.timeZone, resolver),
  }));
  // Every format requires a title, and Atom an author.
  const title = clean(feedTitle(spec)) || resolver.absolute(spec.listUrl);
  const author = person(site.author ?? { name: site.title }, resolver);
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

type SharedPart = Omit<Item, keyof FeedId | "content">;

/** A post is in the feed of each of its terms. Only its summary can change during a build. */
const sharedParts = new WeakMap<Entry, { summary: string; part: SharedPart }>();

function sharedPartOf(post: Entry, timeZone: string, resolver: UrlResolver): SharedPart {
  const { summary } = post;
  const known = sharedParts.get(post);
  if (known?.summary === summary) return known.part;

  const moment = (date: Date | undefined): Date | undefined => date && new Date(epochOf(date, timeZone));
  const namesOf = (terms: Term[]): string[] => terms.slice(0, MOST_TERMS).map(({ name }) => clean(name));
  const part = {
    url: resolver.absolute(post.url),
    title: clean(post.title) || resolver.absolute(post.url),
    summary: portable(summary, post, resolver),
    cover: post.cover && asUri(resolver.absolute(clean(post.cover.src)).replace(/^\/\//, "https://")),
    published: moment(post.date),
    updated: moment(post.updated ?? post.date),
    authors: post.authors.map((author) => person(author, resolver)).filter(({ name }) => name),
    terms: [...new Set([post.categories, post.tags].flatMap(namesOf))].filter(Boolean),
  };
  sharedParts.set(post, { summary, part });
  return part;
}

function portable(html: string, { url }: Entry, resolver: UrlResolver): string {
  return clean(resolver.withAbsoluteLinks(withoutComments(html), url));
}

function person({ name, email, url }: Author, resolver: UrlResolver): Author {
  return {
    name: clean(name),
    email: email && clean(email),
    url: url && asUri(resolver.absolute(clean(url))),
  };
}
