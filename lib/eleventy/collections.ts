import { pageOf } from "../graph/entry.ts";
import { defaultLocale, type Graph, type Locale } from "../graph/graph.ts";
import type { Entry } from "../graph/types.ts";
import type { Options } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { archivePagesOf, termPagesOf } from "../routes/list-pages.ts";
import { configCollections, tagsOf } from "./internals/collection-api.ts";
import { FIRST_STEP, LAST_STEP } from "./internals/template-order.ts";
import type { TemplateRegistry } from "./template-registry.ts";
import type { CollectionItem, Data, EleventyConfig } from "./types.ts";

/** A collection's items. Entries become Eleventy's own items, oldest first. */
type Source = (graph: Graph, itemsOf: (entries: Entry[]) => CollectionItem[]) => unknown[];

function sourcesFor({ taxonomies, perPage }: Options): Map<string, Source> {
  const inEachLanguage =
    (pagesOf: (locale: Locale) => object[]): Source =>
    ({ locales }) =>
      [...locales].flatMap(([lang, locale]) => pagesOf(locale).map((page) => ({ ...page, lang })));
  return new Map<string, Source>([
    ...taxonomies.flatMap((taxonomy) =>
      [taxonomy, guessSingular(taxonomy)].map((name): [string, Source] => [
        `${name}Pages`,
        inEachLanguage((locale) => termPagesOf(locale, taxonomy, perPage)),
      ]),
    ),
    ["archivePages", inEachLanguage((locale) => archivePagesOf(locale, perPage))],
    ["posts", (graph, itemsOf) => itemsOf(defaultLocale(graph).collectedPosts)],
    ["drafts", (graph, itemsOf) => itemsOf(defaultLocale(graph).site.drafts)],
    ...(["tags", "categories", "archives"] as const).map((name): [string, Source] => [
      name,
      (graph) => [...defaultLocale(graph).site[name]],
    ]),
  ]);
}

/** It only adds a second name for a collection, so a wrong guess does no harm. */
function guessSingular(taxonomy: string): string {
  return taxonomy.replace(/ies$/, "y").replace(/s$/, "");
}

/** The names of Almanac's collections that the site has not used in `addCollection`. */
export function freeCollectionNames(config: EleventyConfig, options: Options): string[] {
  const taken = configCollections(config);
  return [...sourcesFor(options).keys()].filter((name) => !(name in taken));
}

/** Almanac's part of the `collections` object that all of a build's templates share. */
export class Collections {
  readonly #sources: Map<string, Source>;
  readonly #registry: TemplateRegistry;
  readonly #tagsOfHiddenPages = new Set<string>();
  #shared: Data = {};

  constructor(config: EleventyConfig, options: Options, registry: TemplateRegistry) {
    const free = freeCollectionNames(config, options);
    this.#sources = new Map([...sourcesFor(options)].filter(([name]) => free.includes(name)));
    this.#registry = registry;
  }

  /** The shared object can be reached only through a template's data. */
  addTo(shared: Data): void {
    if (shared === this.#shared) return;
    this.#shared = shared;
    // As an own property, a tag "__proto__" cannot replace the object's prototype.
    for (const name of [FIRST_STEP, LAST_STEP, "__proto__"])
      Object.defineProperty(shared, name, {
        value: [],
        enumerable: false,
        writable: true,
        configurable: true,
      });
    for (const [name, source] of this.#sources) this.#offer(name, source);
  }

  /** Eleventy makes a key for each tag of a page, even one that then joins no collection. */
  noteHiddenPage(data: Data): void {
    for (const tag of tagsOf(data)) this.#tagsOfHiddenPages.add(tag);
  }

  hideEmptiedTags(): void {
    for (const tag of this.#tagsOfHiddenPages) {
      const items: unknown = Object.getOwnPropertyDescriptor(this.#shared, tag)?.value;
      if (Array.isArray(items) && items.length === 0)
        Object.defineProperty(this.#shared, tag, { enumerable: false });
    }
  }

  /**
   * If pages have the tag `posts`, that tag's collection is kept, although users may expect it to contain every post.
   */
  checkPostsTag(): Problem[] {
    const tagged: unknown = Object.getOwnPropertyDescriptor(this.#shared, "posts")?.value;
    if (!Array.isArray(tagged) || !this.#sources.has("posts")) return [];
    const members = new Set(tagged);
    const left = this.#itemsOf(defaultLocale(this.#registry.graph).site.posts).filter(
      (item) => !members.has(item),
    );
    if (!left[0]) return [];

    const subject = left.length > 1 ? `this post and ${left.length - 1} more` : "this post";
    const message = `collections.posts comes from the tag "posts", so it does not include ${subject}. Add the tag, or use almanac.posts.`;
    return [
      warning("posts-tag", { file: this.#registry.get(left[0].inputPath)?.input.source.file }, message),
    ];
  }

  /** The collection is not enumerable, so a site that loops over `collections` does not meet it. */
  #offer(name: string, source: Source): void {
    let made: { from: object; value: unknown[] } | undefined;
    Object.defineProperty(this.#shared, name, {
      configurable: true,
      get: () => {
        const from = this.#registry.graph;
        if (made?.from !== from) made = { from, value: source(from, (entries) => this.#itemsOf(entries)) };
        return made.value;
      },
      // Eleventy sets the collection of any tag that a page has or paginates. One that holds pages wins.
      set: (items: unknown[]) => {
        if (items.length === 0) return;
        delete this.#shared[name];
        this.#shared[name] = items;
      },
    });
  }

  #itemsOf(entries: Entry[]): CollectionItem[] {
    return entries.flatMap((entry) => this.#registry.collector.itemOf(pageOf(entry)) ?? []).reverse();
  }
}
