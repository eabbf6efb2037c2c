import { groupBy } from "../../text/group.ts";
import { memoize } from "../../text/memoize.ts";
import { pathOf } from "./addresses.ts";
import type { Feed, FeedItem } from "./feed.ts";
import { compareHeadings, type PagePair } from "./headings.ts";
import { loss, type Compared, type Loss } from "./losses.ts";
import { NearestUrl } from "./nearest-url.ts";
import type { Resource, Snapshot } from "./snapshot.ts";

export interface Outcome {
  losses: Loss[];
  compared: Compared;
}

type FindNearest = (type: Resource["type"], url: string, title?: string) => string | undefined;

/** For the paths in a sitemap. */
export function compareUrls(urls: string[], next: Snapshot): Outcome {
  const nearest = nearestIn(next);
  const typeOf = (url: string): Resource["type"] =>
    /\.(?!html?$)[a-z]\w{1,3}$/i.test(url) ? "file" : "page";
  const losses = urls
    .filter((url) => next.follow(url) === undefined)
    .sort()
    .map((url) => loss("lost-url", url, faultOf(url, next), nearest(typeOf(url), url)));
  return { losses, compared: { "lost-url": urls.length } };
}

export function compareFolders(old: Snapshot, next: Snapshot, isThemes: (url: string) => boolean): Outcome {
  const nearest = nearestIn(next);
  const rebased = (url: string): string => next.base + url.slice(old.base.length);
  const losses: Loss[] = [];
  const pages: PagePair[] = [];
  const items = new Map<string, Loss | undefined>();
  const counts = { "lost-url": 0, "lost-feed": 0 };

  // A redirect that led nowhere is no loss.
  for (const url of old.urls.filter((url) => !isThemes(url) && old.follow(url) !== undefined).sort()) {
    const before = old.read(url);
    const kind = before.type === "feed" ? "lost-feed" : "lost-url";
    const newUrl = before.type === "feed" ? next.find(url) : next.follow(url);
    const after = newUrl === undefined ? undefined : next.read(newUrl);
    counts[kind]++;

    if (newUrl === undefined || after === undefined) {
      const target = old.follow(url) ?? url;
      const meant = old.read(target);
      const near = next.follow(rebased(target)) ?? nearest(meant.type, rebased(target), titleOf(meant));
      losses.push(loss(kind, url, faultOf(url, next), near));
    } else if (before.type === "feed") {
      if (after.type === "feed") compareItems(url, before, after, next, items);
      else losses.push(loss(kind, url, "is no longer a feed", nearest("feed", url)));
    } else if (before.type === "page" && after.type === "page" && after.redirect === undefined) {
      pages.push({ url, old: before, newUrl, next: after });
    }
  }

  const headings = compareHeadings(pages);
  return {
    losses: [...losses, ...[...items.values()].flatMap((loss) => loss ?? []), ...headings.losses],
    compared: { ...counts, "lost-feed-id": items.size, "lost-heading": headings.count },
  };
}

function faultOf(url: string, next: Snapshot): string {
  if (!`${url}/`.startsWith(next.base)) return `is outside the new site, which is published at ${next.base}`;
  return next.find(url) === undefined ? "is gone" : "redirects to a missing page";
}

/** Adds each old id to `items`, with its loss if it has one. An item that has only dropped out of the feed has none. */
function compareItems(
  url: string,
  old: Feed,
  feed: Feed,
  next: Snapshot,
  items: Map<string, Loss | undefined>,
): void {
  const pageOf = ({ link }: FeedItem): string | undefined =>
    link ? next.follow(pathOf(link, url) ?? "") : undefined;
  const [oldIds, ids] = [old, feed].map(({ items }) => new Set(items.map(({ id }) => id)));
  const fresh = feed.items.filter(({ id }) => !oldIds!.has(id));
  const [byPage, byTitle] = [groupBy(fresh.filter(pageOf), pageOf), groupBy(fresh, ({ title }) => title)];

  for (const item of old.items) {
    if (items.get(item.id)) continue;
    const twins = ids!.has(item.id)
      ? []
      : (byPage.get(pageOf(item)) ?? (item.title ? byTitle.get(item.title) : []));
    items.set(item.id, twins?.[0] && loss("lost-feed-id", item.id, `has changed in ${url}`, twins[0].id));
  }
}

function titleOf(resource: Resource): string {
  return resource.type === "page" ? resource.title : "";
}

/** A page is matched with a page, a feed with a feed, and a file with a file. */
function nearestIn(site: Snapshot): FindNearest {
  const indexFor = memoize((type: Resource["type"]) => {
    const urls = site.urls.filter((url) => site.read(url).type === type && site.follow(url) === url);
    return new NearestUrl(urls.sort(), (url) => titleOf(site.read(url)));
  }, Infinity);
  return (type, url, title) => indexFor(type).to(url, title);
}
