import type { Feed } from "../feeds/feed.ts";
import type { Graph, Locale } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { Problem } from "../problems.ts";
import type { IsTaken, Route, UiStrings } from "../routes/types.ts";

/** What every generator of a build is given. */
export interface GeneratorSettings {
  graph: Graph;
  perPage: number;
  resolver: UrlResolver;
  /** Old URL -> new URL. */
  moved: ReadonlyMap<string, string>;
  /** The URL by which feed readers know each post, if the site keeps a history. */
  feedIds?: ReadonlyMap<Page, string>;
  stringsFor: (language: string) => UiStrings;
  formatFeed: (feed: Feed) => Promise<string>;
  report: (problem: Problem) => void;
}

export interface GeneratorContext extends GeneratorSettings {
  locale: Locale;
  /** The language's post list; `""` when it has none. */
  postListUrl: string;
  /** What the generators before this one have made, by URL. */
  routes: ReadonlyMap<string, Route>;
  isTaken: IsTaken;
}

/** Makes one kind of page or file. */
export interface Generator {
  /** The key of the `pages` option that turns it off or moves it. */
  option?: string;
  /** Runs once for each language. A route whose URL is `""`, or is taken, is left out. */
  generate(context: GeneratorContext): Route[];
}
