import { posix } from "node:path";
import type { FilterScope } from "../filters/table.ts";
import { pageOf } from "../graph/entry.ts";
import { localeAt, type Graph, type Locale } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import type { Entry } from "../graph/types.ts";
import { homePostsOf } from "../routes/list-pages.ts";
import { paginate } from "../routes/paginate.ts";
import type { PageRoute, Routes } from "../routes/types.ts";
import type { Layer } from "./layers.ts";
import { entryMeta, routeMeta, type PageMeta } from "./page-meta.ts";
import { renderRedirect } from "./redirect.ts";
import { sharedImageFor, type SharingParts } from "./shared-image.ts";
import { Views } from "./views.ts";
import { whenReady } from "./when-ready.ts";

const POSTS_ON_A_ROOT_PAGE = 5;

type Data = Record<string, unknown>;
type Html = string | Promise<string>;

/** One of the site's templates that the theme is rendering. It has no entry when its output is not HTML. */
export interface RenderRequest {
  url: string;
  /** The file's path from the input folder. */
  source: string;
  data: Data;
  content: string;
}

export interface RendererParts extends SharingParts {
  graph: Graph;
  routes: Routes;
  scopeFor: (language: string) => FilterScope;
  /** Where a page with `redirect` sends its reader. `""` if that page is held back. */
  redirectOf: (page: Page) => string | undefined;
  /** Applies `markdown.sanitize` to content that the site has rendered. */
  sanitize: (page: Page, html: string) => string;
  /** The option `scripts`. */
  scripts: boolean;
}

/** Chooses each page's layout and view. */
export class Renderer {
  readonly #parts: RendererParts;
  readonly #views: Views;
  /** The later pages of a paginated template have no entry of their own. */
  readonly #bySource: Map<string, Page>;

  constructor(parts: RendererParts) {
    this.#parts = parts;
    this.#bySource = new Map(Array.from(parts.graph.entries.keys(), (page) => [page.source, page]));
    this.#views = new Views(parts.graph, parts.routes, parts.resolver, (language) =>
      parts.theme.strings(language),
    );
  }

  /** `asked` is the layout that the page names. Without it, the kind of page decides. */
  page(given: RenderRequest, asked: string | undefined): Html {
    const { graph, routes, redirectOf, sanitize } = this.#parts;
    const page = this.#bySource.get(given.source);
    const request = page ? { ...given, content: sanitize(page, given.content) } : given;
    const entry = graph.byUrl.get(request.url);
    const locale = this.#localeOf(request.url);
    const route = routes.byUrl.get(request.url);
    const redirect = entry && redirectOf(pageOf(entry));
    if (entry && redirect !== undefined) return this.#redirect(redirect, entry, locale);

    const layers = this.#parts.theme.layers.for(posix.dirname(request.source));
    const chosen = this.#chosenLayout(request, entry, layers);
    if (route?.type === "page") return this.route(route, request.data, chosen);
    const kind = kindOf(entry, asked);
    const meta = this.#metaOf(request, kind, true);
    return this.#render(chosen ?? `layouts/${kind}.njk`, layers, meta, locale, request);
  }

  /** A partial that a site's own template includes. */
  partial(name: string, request: RenderRequest, variables: Data): Html {
    const layers = this.#parts.theme.layers.for(posix.dirname(request.source));
    const kind = kindOf(this.#parts.graph.byUrl.get(request.url), undefined);
    const meta = this.#metaOf(request, kind, request.content !== "");
    return this.#render(name, layers, meta, this.#localeOf(request.url), request, variables);
  }

  /** A generated page. `chosen` is the layout that its host asks for. */
  route(route: PageRoute, data: Data, chosen?: string): Html {
    const { locale, kind, preferredLayout = kind, host } = route;
    const layers = this.#layersOf(route);
    const meta = this.metaOfRoute(route);
    const name = chosen ?? layoutNamed(has(layers, layoutNamed(preferredLayout)) ? preferredLayout : kind);
    const content = host?.url === route.url ? host.content : "";
    return this.#render(name, layers, meta, locale, { data, content });
  }

  /** Whether the theme can render a route's content alone, to go inside a layout of the site's. */
  hasPlainLayout(route: PageRoute): boolean {
    return !route.host && has(this.#layersOf(route), layoutNamed(`plain/${route.kind}`));
  }

  plainRoute(route: PageRoute, data: Data): Html {
    return this.route(route, data, layoutNamed(`plain/${route.kind}`));
  }

  metaOfRoute(route: PageRoute): PageMeta {
    return routeMeta(route, this.#parts.theme.strings(route.locale.language, this.#layersOf(route)));
  }

  #layersOf({ host, pager, url }: PageRoute): Layer[] {
    const folder = posix.dirname(host ? host.source : `.${pager?.baseUrl ?? url}x`);
    return this.#parts.theme.layers.for(posix.normalize(folder));
  }

  #metaOf({ url, data }: RenderRequest, kind: string, isRendered: boolean): PageMeta {
    const entry = this.#parts.graph.byUrl.get(url);
    const locale = this.#localeOf(url);
    const { site, root } = locale.site;
    if (!entry) {
      const title = typeof data.title === "string" ? data.title : site.title;
      return { kind, url, title, description: site.description, breadcrumbs: [root], noindex: false };
    }
    const meta = entryMeta(entry, kind, locale, isRendered);
    const listUrl = this.#parts.routes.locate(this.#parts.routes.postLists.get(locale) ?? "");
    if (kind !== "list" || entry.node !== root || !listUrl) return meta;
    const [latest] = paginate(homePostsOf(locale), listUrl, POSTS_ON_A_ROOT_PAGE);
    return { ...meta, posts: latest?.posts, pager: latest?.pager };
  }

  #chosenLayout({ source }: RenderRequest, entry: Entry | undefined, layers: Layer[]): string | undefined {
    const own = this.#parts.theme.layers.pageLayout(source.replace(/\.[^./]+$/, ""), layers);
    const template = entry && pageOf(entry).fields.template;
    return own ?? (template && has(layers, layoutNamed(template)) ? layoutNamed(template) : undefined);
  }

  #render(
    name: string,
    layers: Layer[],
    meta: PageMeta,
    locale: Locale,
    page: Pick<RenderRequest, "data" | "content">,
    variables?: Data,
  ): Html {
    const { theme, resolver, scopeFor, scripts } = this.#parts;
    const view = this.#views.viewOf(meta, locale, page.content);
    const rendering = { layers, view, data: page.data, variables, resolver, scope: scopeFor(view.lang) };
    const isWholePage = !name.startsWith("partials/") && !name.startsWith("layouts/plain/");
    return whenReady(sharedImageFor(rendering, this.#parts, { mayDraw: isWholePage }), (shared) => {
      view.image = shared?.image;
      const head = {
        script: scripts ? { search: view.urls.search && resolver.href(view.urls.search) } : undefined,
        siteHead: locale.site.site.head,
        image: shared?.isFromOption ? resolver.absolute(shared.image.url) : "",
      };
      return theme.render(name, { head, ...rendering });
    });
  }

  /** A redirect whose target is held back leads to the home page. With no home page, only its title is shown. */
  #redirect(target: string, { url, title }: Entry, locale: Locale): Html {
    const { theme, routes, resolver } = this.#parts;
    const { language, addresses, site } = locale;
    const homes = [addresses.root, routes.postLists.get(locale)];
    const to = target || homes.find((home) => home && home !== url && routes.exists(home));
    if (to) return renderRedirect({ to, title, language }, theme.strings(language), resolver);
    const meta = { kind: "page", url, title, description: "", breadcrumbs: [site.root], noindex: true };
    return this.#render(layoutNamed("page"), theme.layers.for("."), meta, locale, { data: {}, content: "" });
  }

  #localeOf(url: string): Locale {
    return localeAt(url, this.#parts.graph);
  }
}

function layoutNamed(template: string): string {
  return `layouts/${template.replace(/\.njk$/, "")}.njk`;
}

function has(layers: Layer[], name: string): boolean {
  return layers.some(({ files }) => files.has(name));
}

function kindOf(entry: Entry | undefined, asked: string | undefined): string {
  if (asked === "base" || asked === "post") return asked;
  if (entry?.isPost && asked === undefined) return "post";
  const isFolder = entry?.node && (entry.node.children.length > 0 || !entry.node.parent);
  return isFolder && !entry.isPost && pageOf(entry).themed ? "list" : "page";
}
