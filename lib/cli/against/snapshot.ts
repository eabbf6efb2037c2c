import fs from "node:fs";
import type { Copy } from "../../output/copies.ts";
import { memoize } from "../../text/memoize.ts";
import { isExternal } from "../../text/urls.ts";
import { normalPath, pathOf } from "./addresses.ts";
import { readFeed, type Feed } from "./feed.ts";
import { readPage, type Page } from "./page.ts";

export type Resource = Page | Feed | { type: "file" };

const PAGE = /(?:\/|\.html?)$/i;
const MAY_BE_FEED = /(?:\.(?:xml|rss|rss2|atom|rdf|json)|\/(?:feed|rss|atom))$/i;
/** A host answers a folder's URL with one of these, if it has no index.html. */
const INDEX_FILES = ["index.htm", "index.xml"];

/** A finished site. Each URL is a decoded path from the host, so it includes the base path. */
export class Snapshot {
  readonly base: string;
  readonly #files: Map<string, Copy>;

  constructor(base: string, files: ReadonlyMap<string, Copy>) {
    this.base = normalPath(base);
    this.#files = new Map([...files].map(([name, copy]) => [normalPath(base + name), copy]));
  }

  get urls(): string[] {
    return [...this.#files.keys()];
  }

  textOf(url: string): string {
    const copy = this.#files.get(url);
    if (!copy) return "";
    return "from" in copy ? fs.readFileSync(copy.from, "utf8") : Buffer.from(copy.text).toString();
  }

  /** What one of `urls` holds. */
  readonly read: (url: string) => Resource = memoize((url) => {
    if (!PAGE.test(url) && !MAY_BE_FEED.test(url)) return { type: "file" };
    const text = this.textOf(url);
    return readFeed(text) ?? (PAGE.test(url) ? readPage(text, url) : { type: "file" });
  }, Infinity);

  /** The one of `urls` that a host answers a request with. It never takes `/a.html` for `/a/`. */
  find(url: string): string | undefined {
    const others = url.endsWith("/") ? INDEX_FILES.map((name) => url + name) : [`${url}/`, `${url}.html`];
    return [url, ...others].find((candidate) => this.#files.has(candidate));
  }

  /** Where a reader ends up, after any redirect pages. For one that leads to another site, that is the redirect page. */
  follow(url: string): string | undefined {
    const passed = new Set<string>();
    let at = this.find(url);
    while (at !== undefined && !passed.has(at)) {
      passed.add(at);
      const resource = this.read(at);
      const link = resource.type === "page" ? resource.redirect : undefined;
      if (link === undefined) return at;
      const next = this.find(pathOf(link, at) ?? "");
      if (isExternal(link) && (next === undefined || next === at)) return at;
      at = next;
    }
    return undefined;
  }
}
