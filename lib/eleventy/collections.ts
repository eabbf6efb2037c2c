import { pageOf } from "../graph/entry.ts";
import type { Entry, Site } from "../graph/types.ts";
import { warning, type Problem } from "../problems.ts";
import type { Pass } from "./template-registry.ts";
import type { CollectionItem, Data } from "./types.ts";

export const COLLECTION_NAMES = ["posts", "drafts", "tags", "categories", "archives"] as const;

type Name = (typeof COLLECTION_NAMES)[number];

/** Almanac's part of the `collections` object that all of a build's templates share. */
export class Collections {
  readonly #shared: Data;
  readonly #pass: Pass;
  readonly #tagsOfHiddenPages = new Set<string>();

  /** `taken` names are those of the site's own `addCollection` calls. `hidden` ones never show in a loop. */
  constructor(shared: Data, pass: Pass, taken: (name: string) => boolean, hidden: string[]) {
    this.#shared = shared;
    this.#pass = pass;
    // As an own property, a tag "__proto__" cannot replace the object's prototype.
    for (const name of [...hidden, "__proto__"]) {
      Object.defineProperty(shared, name, {
        value: [],
        enumerable: false,
        writable: true,
        configurable: true,
      });
    }
    for (const name of COLLECTION_NAMES) if (!taken(name)) this.#offer(name);
  }

  /** Eleventy makes a key for each tag of a page, even one that then joins no collection. */
  noteHiddenPage({ tags }: Data): void {
    for (const tag of Array.isArray(tags) ? tags : []) this.#tagsOfHiddenPages.add(String(tag));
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
    if (!Array.isArray(tagged)) return [];
    const members = new Set(tagged);
    const left = this.#itemsOf(this.#site.posts).filter((item) => !members.has(item));
    if (!left[0]) return [];

    const subject = left.length > 1 ? `this post and ${left.length - 1} more` : "this post";
    const message = `collections.posts comes from the tag "posts", so it lacks ${subject}. Add the tag, or use almanac.posts.`;
    return [
      warning("posts-tag", { file: this.#pass.templates.get(left[0].inputPath)?.input.source.file }, message),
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
            value: name === "posts" || name === "drafts" ? this.#itemsOf(from[name]) : [...from[name]],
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
    return [...this.#pass.graph.locales.values()][0]!.site;
  }

  #itemsOf(entries: Entry[]): CollectionItem[] {
    return entries.flatMap((entry) => this.#pass.stock.itemOf(pageOf(entry)) ?? []).reverse();
  }
}
