import nunjucks from "nunjucks";
import { FILTERS, HTML_FILTERS, longName, type FilterScope } from "../filters/table.ts";
import type { Node } from "../graph/types.ts";
import { htmlToText } from "../html/text.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { ContentCache } from "../output/cache.ts";
import { toEscapedJson } from "../text/json.ts";
import { Assets } from "./assets.ts";
import { branchOf } from "./branch.ts";
import { completeHead, type HeadParts } from "./head.ts";
import type { KeptPages } from "./kept-pages.ts";
import { Layers, type Layer, type ThemeFolders } from "./layers.ts";
import { merged } from "./nunjucks/context.ts";
import { ThemeEnvironment } from "./nunjucks/environment.ts";
import type { Variables } from "./nunjucks/frame.ts";
import { addSiteFunctions, type SiteFunctions } from "./nunjucks/site-calls.ts";
import { Strings } from "./strings.ts";
import type { ThemeFunctions, View } from "./view.ts";
import { whenReady } from "./when-ready.ts";

/** One page on its way through the theme. */
export interface Rendering {
  layers: Layer[];
  /** Of a shortcode, only this much is known. */
  view: Pick<View, "url" | "lang" | "breadcrumbs">;
  isShortcode?: boolean;
  /** The page's Eleventy data. */
  data: Record<string, unknown>;
  /** Variables that a site's own template has set, which win over the view's. */
  variables?: Record<string, unknown>;
  /** What to add to the `<head>` of the result. */
  head?: HeadParts;
  scope: FilterScope;
  resolver: UrlResolver;
}

/** Results of earlier builds. */
interface Savings {
  kept?: KeptPages;
  /** For compiled templates. */
  cache?: ContentCache;
}

/** Finds and renders theme files. */
export class Theme {
  readonly layers: Layers;
  readonly assets: Assets;
  /** The page whose theme code is running right now. Others may be paused at an async call. */
  current: (Rendering & { scopes: Variables[] }) | undefined;
  readonly #site: SiteFunctions;
  readonly #environments = new Map<Layer[], ThemeEnvironment>();
  readonly #strings = new Map<Layer[], Map<string, Strings>>();
  readonly #cache: ContentCache | undefined;
  readonly #kept: KeptPages | undefined;
  #hasOverrides = false;

  readonly #functions: ThemeFunctions = {
    t: (key, values) => this.strings(this.#page.view.lang, this.#page.layers).get(key, values),
    asset: (name) => this.#useAssets(urlOfAsset(name, this.#page.layers)),
    customStyles: () => this.#useAssets(customStylesOf(this.#page.layers)),
    branch: (node: Node, size) => {
      this.#notePageUse();
      return branchOf(node, this.#page.view.breadcrumbs, size);
    },
  };

  constructor(folders: ThemeFolders, site: SiteFunctions, { kept, cache }: Savings = {}) {
    this.#cache = cache;
    this.#kept = kept;
    this.layers = new Layers(folders);
    this.assets = new Assets(folders.project);
    this.#site = site;
  }

  strings(language: string, layers: Layer[] = this.layers.for(".")): Strings {
    const byLanguage = this.#strings.get(layers) ?? this.#strings.set(layers, new Map()).get(layers)!;
    return byLanguage.get(language) ?? byLanguage.set(language, new Strings(layers, language)).get(language)!;
  }

  /** Synchronous unless the file calls an async filter or shortcode of the site's. */
  render(name: string, rendering: Rendering): string | Promise<string> {
    const { layers, view, data, variables, head, scope } = rendering;
    const environment = this.#environments.get(layers) ?? this.#createEnvironment(layers);
    const kept = this.#kept;
    // A site's own filters may read anything.
    if (!kept || kept.isBusy || environment.pauses || rendering.isShortcode)
      return this.#run(environment, name, rendering);

    const key = [name, view.url, view.lang, ...layers.map(({ folder }) => folder)].join("\n");
    const watchedScope: FilterScope = {
      ...scope,
      entryOf: (...args) => (kept.giveUp(), scope.entryOf(...args)),
      termUrl: (...args) => (kept.giveUp(), scope.termUrl(...args)),
    };
    const render = (inputs: Partial<Rendering>): string =>
      this.#run(environment, name, { ...rendering, ...inputs, scope: watchedScope }) as string;
    return this.#asCurrent({ scopes: [], ...rendering }, () =>
      kept.render(key, { view, data, variables, head }, this.assets, render),
    );
  }

  #run(environment: ThemeEnvironment, name: string, rendering: Rendering): string | Promise<string> {
    const { layers, view, data, variables, head, resolver } = rendering;
    const scopes = [this.#functions, variables ?? {}, view, data] as Variables[];
    const page = { scopes, ...rendering };
    const html = environment.render(name, scopes, view.url, (run) => this.#asCurrent(page, run));
    if (!head) return html;
    return whenReady(html, (text) =>
      completeHead(text, head, {
        hrefOf: (asset) => resolver.href(this.#useAssets(urlOfAsset(asset, layers))),
        strings: () => this.strings(view.lang, layers),
      }),
    );
  }

  #asCurrent<Result>(page: Theme["current"], run: () => Result): Result {
    const outer = this.current;
    this.current = page;
    try {
      return run();
    } finally {
      this.current = outer;
    }
  }

  /** Whether any page so far has used a template of the site's, in place of or beside the built-in ones. */
  get hasOverrides(): boolean {
    return this.#hasOverrides;
  }

  /** The layers of each page so far. */
  get layersInUse(): Iterable<Layer[]> {
    return this.#environments.keys();
  }

  /** After the summaries of posts have changed. */
  forgetCards(): void {
    for (const { cards } of this.#environments.values()) cards?.clear();
  }

  get #page(): NonNullable<Theme["current"]> {
    return this.current!;
  }

  #useAssets<Result>(use: (assets: Assets) => Result): Result {
    this.#kept?.noteAssetUse(use);
    return use(this.assets);
  }

  #notePageUse(): void {
    this.#environments.get(this.#page.layers)?.cards?.notePageUse();
  }

  #createEnvironment(layers: Layer[]): ThemeEnvironment {
    this.#hasOverrides ||= layers
      .slice(0, -1)
      .some(({ files }) => [...files].some((file) => file.endsWith(".njk")));
    // A card that is kept reads nothing, so its list would not depend on the post.
    const environment = new ThemeEnvironment(layers, !this.#kept, this.#cache);
    // The theme's filters and functions win over the site's: the first filter of a name stays, and the last global.
    this.#addOwnFilters(environment.nunjucks);
    addSiteFunctions(environment, this.#site, () => this.#thisOfCall(environment.nunjucks));
    for (const [name, run] of Object.entries(this.#functions)) environment.nunjucks.addGlobal(name, run);
    this.#environments.set(layers, environment);
    return environment;
  }

  #thisOfCall(env: nunjucks.Environment): object {
    this.#notePageUse();
    const { data, scopes } = this.#page;
    return { page: data.page, eleventy: data.eleventy, ctx: merged(scopes), env };
  }

  #addOwnFilters(environment: nunjucks.Environment): void {
    const safe = (html: unknown): unknown => new nunjucks.runtime.SafeString(String(html));
    for (const [name, filter] of Object.entries(FILTERS)) {
      const run = (value: unknown, ...args: unknown[]): unknown => filter(this.#page.scope, value, ...args);
      const final = HTML_FILTERS.has(name) ? (value: unknown) => safe(run(value)) : run;
      environment.addFilter(name, final).addFilter(longName(name), final);
    }
    const onText = (run: (text: string) => string) => (value?: string) => (value ? run(String(value)) : "");
    environment.addFilter(
      "url",
      onText((url) => this.#page.resolver.href(url)),
    );
    environment.addFilter(
      "absoluteUrl",
      onText((url) => this.#page.resolver.absolute(url)),
    );
    environment.addFilter("text", onText(htmlToText));
    environment.addFilter("json", (value: unknown) => safe(scriptSafeJson(value)));
  }
}

// A kept page holds these, so they must not be closures over the theme.
const urlOfAsset = (name: string, layers: Layer[]) => (assets: Assets) => assets.urlOf(name, layers);
const customStylesOf = (layers: Layer[]) => (assets: Assets) => assets.customStyles(layers);

function scriptSafeJson(value: unknown): string {
  return toEscapedJson(value ?? null, /[<>&'\u2028\u2029]/g);
}
