import type * as Feedsmith from "feedsmith";
import type { Author } from "../graph/types.ts";
import { htmlToText } from "../html/text.ts";
import type { Feed } from "./feed.ts";

const WRITERS = { RSS: writeRss, Atom: writeAtom, JSON: writeJson };

let feedsmith: Promise<typeof Feedsmith> | undefined;

export async function formatFeed(feed: Feed): Promise<string> {
  return `${WRITERS[feed.format](feed, await (feedsmith ??= import("feedsmith"))).trimEnd()}\n`;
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
