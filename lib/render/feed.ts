import type * as Feedsmith from "feedsmith";
import type { Author, Entry, Term } from "../graph/types.ts";
import { stripControlCharacters } from "../html/escape.ts";
import { htmlToText } from "../html/text.ts";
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

/** A feed in no particular format, with absolute URLs and no character that XML forbids. */
interface Feed {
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
const WRITERS = { RSS: writeRss, Atom: writeAtom, JSON: writeJson };

const clean = (text: string): string => stripControlCharacters(text).trim();

export async function renderFeed(route: FeedRoute, base: Base): Promise<string> {
  const feed = describeFeed(route, base);
  return `${WRITERS[route.format](feed, await import("feedsmith")).trimEnd()}\n`;
}

export function feedTitle({ edition, term }: Pick<FeedRoute, "edition" | "term">): string {
  return term ? `${term.title} · ${edition.site.site.title}` : edition.site.site.title;
}

function describeFeed(route: FeedRoute, base: Base): Feed {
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

function writeRss(feed: Feed, { generateRssFeed }: typeof Feedsmith): string {
  return generateRssFeed({
    title: feed.title,
    link: feed.home,
    description: feed.description,
    language: feed.language,
    lastBuildDate: feed.updated,
    generator: "Almanac",
    atom: { links: [{ href: feed.url, rel: "self", type: "application/rss+xml" }] },
    items: feed.items.map((item) => ({
      title: item.title,
      link: item.url,
      guid: { value: item.url, isPermaLink: true },
      pubDate: item.published,
      description: item.summary,
      content: { encoded: item.content },
      categories: item.terms.map((name) => ({ name })),
      // RSS's own `author` must be an email address.
      dc: { creators: item.authors.map(({ name }) => name) },
    })),
  });
}

function writeAtom(feed: Feed, { generateAtomFeed }: typeof Feedsmith): string {
  const person = ({ name, email, url }: Author) => ({ name, email, uri: url });
  const html = (value: string | undefined) => (value ? { value, type: "html" } : undefined);
  return generateAtomFeed({
    id: feed.url,
    title: { value: feed.title },
    subtitle: feed.description === feed.title ? undefined : { value: feed.description },
    updated: feed.updated,
    generator: { text: "Almanac" },
    xml: { lang: feed.language },
    authors: [person(feed.author)],
    links: [
      { href: feed.url, rel: "self", type: "application/atom+xml" },
      { href: feed.home, rel: "alternate", type: "text/html" },
    ],
    entries: feed.items.map((item) => ({
      id: item.url,
      title: { value: item.title },
      links: [{ href: item.url, rel: "alternate", type: "text/html" }],
      published: item.published,
      updated: item.updated ?? feed.updated,
      authors: item.authors.map(person),
      categories: item.terms.map((term) => ({ term })),
      summary: html(item.summary),
      content: html(item.content),
    })),
  });
}

function writeJson(feed: Feed): string {
  const person = ({ name, url }: Author) => ({ name, url });
  const items = feed.items.map((item) => ({
    id: item.url,
    url: item.url,
    title: item.title,
    summary: htmlToText(item.summary),
    content_html: item.content,
    date_published: item.published,
    date_modified: item.updated,
    authors: item.authors.length > 0 ? item.authors.map(person) : undefined,
    tags: item.terms,
  }));
  const { title, description, language } = feed;
  const version = "https://jsonfeed.org/version/1.1";
  const addresses = { home_page_url: feed.home, feed_url: feed.url };
  return JSON.stringify(
    { version, title, description, ...addresses, language, authors: [person(feed.author)], items },
    null,
    2,
  );
}
