import { DomUtils, parseDocument } from "htmlparser2";
import { isRecord, itemsOf, textOf } from "../../source/values.ts";

export interface Feed {
  type: "feed";
  /** The URL that the feed declares for itself. */
  address: string | undefined;
  items: FeedItem[];
}

export interface FeedItem {
  /** A feed reader identifies an item that has no id by its link. */
  id: string;
  link: string;
  title: string;
}

type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

/** RSS, Atom or JSON Feed, by its content. Undefined for any other text. */
export function readFeed(text: string): Feed | undefined {
  if (text.trimStart().startsWith("{")) return readJsonFeed(text);
  const firstTag = /<([a-z][\w:]*)/i.exec(text)?.[1] ?? "";
  if (!["rss", "feed", "rdf:RDF"].includes(firstTag)) return undefined;

  const document = parseDocument(text, { xmlMode: true });
  const named = (...names: string[]): Element[] =>
    DomUtils.getElementsByTagName((name) => names.includes(name), document);
  return {
    type: "feed",
    address: named("link", "atom:link").find(({ attribs }) => attribs.rel === "self")?.attribs.href,
    items: named("item", "entry").map(readItem),
  };
}

function readItem({ children }: Element): FeedItem {
  const named = (name: string): Element[] => DomUtils.getElementsByTagName(name, children, false);
  const text = (name: string): string => DomUtils.textContent(named(name).slice(0, 1)).trim();
  const alternate = named("link").find(({ attribs: { rel = "alternate" } }) => rel === "alternate");
  const link = alternate?.attribs.href ?? text("link");
  return { id: text("guid") || text("id") || link, link, title: text("title") };
}

function readJsonFeed(text: string): Feed | undefined {
  let feed: unknown;
  try {
    feed = JSON.parse(text.trim());
  } catch {
    return undefined;
  }
  if (!isRecord(feed) || !textOf(feed.version)?.includes("jsonfeed.org")) return undefined;
  const items = itemsOf(feed.items)
    .filter(isRecord)
    .map(({ id, url, title }) => ({
      id: textOf(id ?? url) ?? "",
      link: textOf(url) ?? "",
      title: textOf(title) ?? "",
    }));
  return { type: "feed", address: textOf(feed.feed_url), items };
}
