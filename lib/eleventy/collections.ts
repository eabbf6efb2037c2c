import { pageOf } from "../graph/entry.ts";
import { defaultLocale } from "../graph/graph.ts";
import type { Entry, Site } from "../graph/types.ts";
import { warning, type Problem } from "../problems.ts";
import { configCollections, tagsOf } from "./internals/collection-api.ts";
import { FIRST_STEP, LAST_STEP } from "./internals/template-order.ts";
import type { TemplateRegistry } from "./template-registry.ts";
import type { CollectionItem, Data, EleventyConfig } from "./types.ts";

const NAMES = ["posts", "drafts", "tags", "categories", "archives"] as const;

type Name = (typeof NAMES)[number];

/** The names of Almanac's collections that the site has not used in `addCollection`. */
export function freeCollectionNames(config: EleventyConfig): Name[] {
  const taken = configCollections(config);
  return NAMES.filter((name) => !(name in taken));
}

/** Almanac's part of the `collections` object that all of a build's templates share. */
export class Collections {
  readonly #names: Name[];
  readonly #registry: TemplateRegistry;
  readonly #tagsOfHiddenPages = new Set<string>();
  #shared: Data = {};

  constructor(config: EleventyConfig, registry: TemplateRegistry) {
    this.#names = freeCollectionNames(config);
    this.#registry = registry;
  }

  /** Only a template's data leads to the shared object. */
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
    for (const name of this.#names) this.#offer(name);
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

  /** A tag `posts` keeps its collection, which a reader of the docs would take to hold every post. */
  checkPostsTag(): Problem[] {
    const tagged: unknown = Object.getOwnPropertyDescriptor(this.#shared, "posts")?.value;
    if (!Array.isArray(tagged) || !this.#names.includes("posts")) return [];
    const members = new Set(tagged);
    const left = this.#itemsOf(this.#site.posts).filter((item) => !members.has(item));
    if (!left[0]) return [];

    const subject = left.length > 1 ? `this post and ${left.length - 1} more` : "this post";
    const message = `collections.posts comes from the tag "posts", so it lacks ${subject}. Add the tag, or use almanac.posts.`;
    return [
      warning("posts-tag", { file: this.#registry.get(left[0].inputPath)?.input.source.file }, message),
    ];
  }

  /** The collection is not enumerable, so a site that loops over `collections` does not meet it. */
  #offer(name: Name): void {
    let made: { from: object; value: unknown[] } | undefined;
    Object.defineProperty(this.#shared, name, {
      configurable: true,
      get: () => {
        const from = this.#site;
        if (made?.from !== from) {
          made = {
            from,
            value:
              name === "posts" || name === "drafts"
                ? this.#itemsOf(
                    name === "posts" ? defaultLocale(this.#registry.graph).collectedPosts : from.drafts,
                  )
                : [...from[name]],
          };
        }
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

  get #site(): Site {
    return defaultLocale(this.#registry.graph).site;
  }

  #itemsOf(entries: Entry[]): CollectionItem[] {
    return entries.flatMap((entry) => this.#registry.collector.itemOf(pageOf(entry)) ?? []).reverse();
  }
}
