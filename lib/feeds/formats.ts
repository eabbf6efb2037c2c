import type { Author } from "../graph/types.ts";
import { htmlToText } from "../html/text.ts";
import type { Feed } from "./feed.ts";
import { document, empty, html, parent, text, type Lines } from "./xml.ts";

const WRITERS = { RSS: writeRss, Atom: writeAtom, JSON: writeJson };
const ATOM = "http://www.w3.org/2005/Atom";
const RSS_NAMESPACES = {
  "xmlns:atom": ATOM,
  "xmlns:content": "http://purl.org/rss/1.0/modules/content/",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
};

/** A task of the second thread, which expects a failure as a rejected promise. */
export function formatFeed(feed: Feed): Promise<string> {
  return new Promise((resolve) => resolve(`${WRITERS[feed.format](feed)}\n`));
}

function mediaNamespace({ items }: Feed): Record<string, string> {
  return items.some(({ cover }) => cover) ? { "xmlns:media": "http://search.yahoo.com/mrss/" } : {};
}

/** Some readers look for one element, and some for the other. */
function mediaOf({ cover: url }: Feed["items"][number]): Lines {
  return url
    ? [...empty("media:content", { url, medium: "image" }), ...empty("media:thumbnail", { url })]
    : [];
}

function writeRss(feed: Feed): string {
  const items = feed.items.map((item) =>
    parent("item", {}, [
      text("title", item.title),
      text("link", item.url),
      text("guid", item.id, { isPermaLink: String(item.id === item.url) }),
      text("pubDate", item.published?.toUTCString()),
      // RSS's own `author` must be an email address.
      ...item.authors.map(({ name }) => text("dc:creator", name)),
      ...item.terms.map((term) => text("category", term)),
      html("description", item.summary),
      html("content:encoded", item.content),
      mediaOf(item),
    ]),
  );
  const channel = parent("channel", {}, [
    text("title", feed.title),
    text("link", feed.home),
    text("description", feed.description),
    text("language", feed.language),
    text("lastBuildDate", feed.updated.toUTCString()),
    text("generator", "Almanac"),
    empty("atom:link", { href: feed.url, rel: "self", type: "application/rss+xml" }),
    ...items,
  ]);
  return document(parent("rss", { version: "2.0", ...RSS_NAMESPACES, ...mediaNamespace(feed) }, [channel]));
}

function writeAtom(feed: Feed): string {
  const author = ({ name, email, url }: Author): Lines =>
    parent("author", {}, [text("name", name), text("uri", url), text("email", email)]);
  const entries = feed.items.map((item) =>
    parent("entry", {}, [
      text("id", item.iri),
      text("title", item.title),
      empty("link", { href: item.url, rel: "alternate", type: "text/html" }),
      text("published", item.published?.toISOString()),
      text("updated", (item.updated ?? feed.updated).toISOString()),
      ...item.authors.map(author),
      ...item.terms.map((term) => empty("category", { term })),
      html("summary", item.summary, { type: "html" }),
      html("content", item.content, { type: "html" }),
      mediaOf(item),
    ]),
  );
  return document(
    parent("feed", { xmlns: ATOM, ...mediaNamespace(feed), "xml:lang": feed.language }, [
      text("id", feed.url),
      text("title", feed.title),
      text("subtitle", feed.description === feed.title ? undefined : feed.description),
      text("updated", feed.updated.toISOString()),
      text("generator", "Almanac"),
      author(feed.author),
      empty("link", { href: feed.url, rel: "self", type: "application/atom+xml" }),
      empty("link", { href: feed.home, rel: "alternate", type: "text/html" }),
      ...entries,
    ]),
  );
}

function writeJson(feed: Feed): string {
  const person = ({ name, url }: Author) => ({ name, url });
  const items = feed.items.map((item) => ({
    id: item.id,
    url: item.url,
    title: item.title,
    summary: htmlToText(item.summary),
    content_html: item.content,
    image: item.cover,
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
