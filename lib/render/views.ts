import type { Edition, Graph } from "../graph/graph.ts";
import type { Base } from "../links/base.ts";
import { DIAGRAM } from "../markdown/code.ts";
import { versionsOfEntry, type Versions } from "../routes/counterparts.ts";
import { termFeedUrl } from "../routes/feeds.ts";
import type { Routes } from "../routes/routes.ts";
import { flatCopy } from "../text/flatten.ts";
import { directionOf, nativeName } from "../text/languages.ts";
import { memoize } from "../text/memoize.ts";
import { feedTitle } from "./feed.ts";
import { navigationFor, type Navigation } from "./navigation.ts";
import type { Strings } from "./strings.ts";
import { structuredDataFor } from "./structured-data.ts";
import type { Subject } from "./subjects.ts";
import type { Alternate, FeedLink, View } from "./view.ts";

/** Completes a page's subject into all that a theme file receives. */
export class Views {
  readonly #graph: Graph;
  readonly #routes: Routes;
  readonly #base: Base;
  readonly #navigation: (edition: Edition) => Navigation;
  readonly #describe = memoize((code: string) => ({ dir: directionOf(code), name: nativeName(code) }));

  constructor(graph: Graph, routes: Routes, base: Base, stringsFor: (language: string) => Strings) {
    this.#graph = graph;
    this.#routes = routes;
    this.#base = base;
    this.#navigation = memoize((edition) => navigationFor(edition, routes, stringsFor(edition.language)));
  }

  viewOf(subject: Subject, edition: Edition, content: string): View {
    const { urls, feeds, menu } = this.#navigation(edition);
    const { entry, url, breadcrumbs } = subject;
    const lang = entry?.lang ?? edition.language;
    const isCurrent = (item: Navigation["menu"][number]): boolean =>
      item.node
        ? breadcrumbs.includes(item.node)
        : url === item.url || (item.url !== urls.home && url.startsWith(item.url));
    // A key that does not apply is set too, or a key of the site's data with that name would show through.
    const view: View = {
      almanac: edition.site,
      lang,
      dir: this.#describe(lang).dir,
      kind: subject.kind,
      url,
      title: subject.title,
      description: subject.description,
      breadcrumbs,
      menu: menu.map((item) => ({ title: item.title, url: item.url, current: isCurrent(item) })),
      urls,
      feeds: [...this.#termFeed(subject, edition), ...feeds],
      alternates: this.#alternates(subject, edition),
      noindex: subject.noindex,
      structuredData: [],
      content,
      entry,
      needs: { mermaid: flatCopy(content).includes(DIAGRAM) },
      posts: subject.posts,
      pager: subject.pager,
      taxonomy: subject.taxonomy,
      term: subject.term,
      archive: subject.archive,
      years: subject.years,
    };
    if (!view.noindex) view.structuredData = structuredDataFor(view, this.#base);
    return view;
  }

  #termFeed({ term }: Subject, edition: Edition): FeedLink[] {
    const url = term && termFeedUrl(term);
    if (!url || !this.#routes.exists(url)) return [];
    return [{ format: "Atom", type: "application/atom+xml", title: feedTitle({ edition, term }), url }];
  }

  #alternates(subject: Subject, own: Edition): Alternate[] {
    if (this.#graph.editions.size < 2) return [];
    const versions = this.#versionsOf(subject, own);
    return [...this.#graph.editions.values()].map((edition) => ({
      lang: edition.language,
      name: this.#describe(edition.language).name,
      url: versions.get(edition.language) ?? this.#navigation(edition).urls.home,
      current: edition === own,
      translated: versions.has(edition.language),
    }));
  }

  #versionsOf({ url, entry, pager }: Subject, { language, addresses }: Edition): Versions {
    const route = this.#routes.byUrl.get(url);
    const isHome = url === addresses.root && !pager?.prevUrl;
    if (isHome) {
      const homes = [...this.#graph.editions].map(
        ([code, it]) => [code, this.#navigation(it).urls.home] as const,
      );
      return new Map(homes.filter(([, home]) => home));
    }
    const versions =
      route?.type === "page" ? this.#routes.versions.get(route) : entry && versionsOfEntry(entry);
    return versions ?? new Map([[language, url]]);
  }
}
