import type { UrlResolver } from "../links/url-resolver.ts";
import type { ContentCache } from "../output/cache.ts";
import { describeFeed } from "../feeds/feed.ts";
import type { FeedRoute, Route } from "../routes/types.ts";
import type { SecondThread } from "../worker/thread.ts";
import type { DependencyTracker } from "./dependency-tracker.ts";

interface FeedParts {
  resolver: UrlResolver;
  thread: SecondThread;
  readers: DependencyTracker;
}

/** Gives each feed's text: from the cache, from a second thread that has it ready, or made on the spot. */
export class Feeds {
  readonly #parts: FeedParts;
  readonly #cache: ContentCache;
  #begun: Map<FeedRoute, Promise<string>> | undefined;

  constructor(parts: FeedParts, cache: ContentCache) {
    this.#parts = parts;
    this.#cache = cache;
  }

  /** Needs the content of every page. */
  beginAll(routes: ReadonlyMap<string, Route>): void {
    if (this.#begun || !this.#parts.thread.isRunning) return;
    const feeds = [...routes.values()].filter((route) => route.type === "feed");
    this.#begun = new Map(feeds.map((route) => [route, this.#format(route)]));
    // `render` reports a failure.
    for (const text of this.#begun.values()) text.catch(() => {});
  }

  render(route: FeedRoute): Promise<string> {
    const begun = this.#begun?.get(route);
    this.#begun?.delete(route);
    return begun ?? this.#format(route);
  }

  async #format(route: FeedRoute): Promise<string> {
    const { resolver, thread, readers } = this.#parts;
    const feed = readers.as(route.url, () => describeFeed(route, resolver));
    const key = this.#cache.keyOf("feed", JSON.stringify(feed));
    return this.#cache.get(key) ?? this.#cache.set(key, await thread.run("formatFeed", feed));
  }
}
