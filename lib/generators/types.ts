import type { Feed } from "../feeds/feed.ts";
import type { Graph, Locale } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import type { ImportedContent } from "../importers/types.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { Options } from "../options.ts";
import type { FileKey } from "../output/letter-case.ts";
import type { Problem } from "../problems.ts";
import type { IsTaken, Route, UiStrings } from "../routes/types.ts";

/** What every generator of a build is given. */
export interface GeneratorSettings {
  graph: Graph;
  options: Options;
  imported?: ImportedContent;
  /** The site has no posts, and a folder looks as if the option `posts` should name it. */
  lacksPostsFolder: boolean;
  keyOf: FileKey;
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
  /** The URL of the site's own page at a URL or near it, such as `/tags.html` for `/tags/`. */
  ownUrl: (url: string) => string | undefined;
  /** Whether a URL is taken only by a file that someone has put into the output folder. */
  isForeign: IsTaken;
}

/** The files that no route replaces, by their paths from the output folder. */
export interface Obstacles {
  /** The site's own pages and copies. */
  occupied: string[];
  /** Whether the output folder has a file there that Almanac did not write. */
  isForeign: (name: string) => boolean;
  /** Called for each such file that takes the place of a route. */
  giveWay: (name: string) => void;
}

/** Makes one kind of page or file. */
export interface Generator {
  /** The key of the `pages` option that turns it off or moves it. */
  option?: string;
  /** Runs once for each language. A route whose URL is `""`, or is taken, is left out. */
  generate(context: GeneratorContext): Route[];
}
