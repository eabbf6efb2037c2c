import type { Locale, Graph } from "../graph/graph.ts";
import { withoutSkippedLevels } from "../html/heading-levels.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import { DIAGRAM } from "../markdown/code.ts";
import type { Routes, Versions } from "../routes/types.ts";
import { versionsOfEntry } from "../routes/versions.ts";
import { flatCopy } from "../text/flatten.ts";
import { directionOf, nativeName } from "../text/languages.ts";
import { memoize } from "../text/memoize.ts";
import { navigationFor, type MenuLink, type Navigation } from "./navigation.ts";
import type { PageMeta } from "./page-meta.ts";
import type { Strings } from "./strings.ts";
import { structuredDataFor } from "./structured-data.ts";
import type { Alternate, View } from "./view.ts";

/** Completes a page's meta into all that a theme file receives. */
export class Views {
  readonly #graph: Graph;
  readonly #routes: Routes;
  readonly #resolver: UrlResolver;
  readonly #navigation: (locale: Locale) => Navigation;
  readonly #describe = memoize((code: string) => ({ dir: directionOf(code), name: nativeName(code) }));

  constructor(
    graph: Graph,
    routes: Routes,
    resolver: UrlResolver,
    stringsFor: (language: string) => Strings,
  ) {
    this.#graph = graph;
    this.#routes = routes;
    this.#resolver = resolver;
    this.#navigation = memoize((locale) => navigationFor(locale, routes, stringsFor(locale.language)));
  }

  viewOf(meta: PageMeta, locale: Locale, content: string): View {
    const { urls, feeds, menu, moreMenu, sideTreeOf } = this.#navigation(locale);
    const { entry, url, variables } = meta;
    // A page such as Home.md may have the home page's URL, and another place in the tree.
    const breadcrumbs = url === locale.addresses.root ? meta.breadcrumbs.slice(0, 1) : meta.breadcrumbs;
    const lang = entry?.lang ?? locale.language;
    const withCurrent = (item: MenuLink): View["menu"][number] => ({
      title: item.title,
      url: item.url,
      current: item.node
        ? meta.breadcrumbs.includes(item.node)
        : url === item.url || (item.url !== urls.home && url.startsWith(item.url)),
    });
    // A key that does not apply is set too, or a key of the site's data with that name would show through.
    const view: View = {
      almanac: locale.site,
      lang,
      dir: this.#describe(lang).dir,
      kind: meta.kind,
      url,
      title: meta.title,
      description: meta.description,
      breadcrumbs,
      menu: menu.map(withCurrent),
      moreMenu: { items: moreMenu.items.map(withCurrent), omitted: moreMenu.omitted },
      sideTree: sideTreeOf(meta.breadcrumbs),
      urls,
      alternates: this.#alternates(meta, locale),
      noindex: meta.noindex,
      image: undefined,
      structuredData: [],
      content: withoutSkippedLevels(content),
      entry,
      needs: { mermaid: flatCopy(content).includes(DIAGRAM) },
      posts: meta.posts,
      pager: meta.pager,
      taxonomy: undefined,
      term: undefined,
      archive: undefined,
      years: undefined,
      ...variables,
      feeds: [...(variables?.feeds ?? []), ...feeds],
    };
    if (!view.noindex) view.structuredData = structuredDataFor(view, this.#resolver);
    return view;
  }

  #alternates(meta: PageMeta, own: Locale): Alternate[] {
    if (this.#graph.locales.size < 2) return [];
    const versions = this.#versionsOf(meta, own);
    return [...this.#graph.locales.values()].map((locale) => ({
      lang: locale.language,
      name: this.#describe(locale.language).name,
      url: versions.get(locale.language) ?? this.#navigation(locale).urls.home,
      current: locale === own,
      translated: versions.has(locale.language),
    }));
  }

  #versionsOf({ url, entry, pager }: PageMeta, { language, addresses }: Locale): Versions {
    const route = this.#routes.byUrl.get(url);
    const isHome = url === addresses.root && !pager?.prevUrl;
    if (isHome) {
      const homes = [...this.#graph.locales].map(
        ([code, it]) => [code, this.#navigation(it).urls.home] as const,
      );
      return new Map(homes.filter(([, home]) => home));
    }
    const versions =
      route?.type === "page" ? this.#routes.versions.get(route) : entry && versionsOfEntry(entry);
    return versions ?? new Map([[language, url]]);
  }
}
