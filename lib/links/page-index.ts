import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import { bareName, segmentsOf } from "../source/location.ts";
import { openingTitle } from "../source/opening.ts";
import { withoutMarkdownExtension } from "../text/file-names.ts";
import { groupBy } from "../text/group.ts";
import { fileOf, filesFor } from "../text/urls.ts";
import { endingsOf, foldName, NameIndex } from "./name-index.ts";

const withoutExtension = (path: string): string => path.replace(/(\.11ty)?\.[^./]+$/, "");

/** The ways to name a page, strongest first: a file's name beats another page's alias or title. */
const NAMINGS: ((page: Page) => string[])[] = [
  (page) => [...endingsOf(withoutExtension(page.source).split("/")), ...endingsOf(segmentsOf(page.location))],
  (page) => page.fields.names,
  (page) => [bareName(page.location.name), page.slug, page.title, page.fields.titleName ?? page.title],
  (page) => [openingTitle(page.markdown)].filter(Boolean),
];

/** The one index through which every kind of link finds a page. It knows held-back pages too. */
export class PageIndex {
  readonly pages: Page[];
  readonly #byFile = new Map<string, Page>();
  readonly #byPath = new Map<string, Page>();
  readonly #byLanguagePath = new Map<string, Page>();
  readonly #bySuffixedPath = new Map<string, Page>();
  #names: Map<string, NameIndex<Page>[]> | undefined;

  /** Where two pages answer to one URL or path, the earlier in `pages` does. */
  constructor(pages: Page[]) {
    this.pages = pages;
    for (const page of pages.toReversed()) {
      const stem = foldName(withoutExtension(page.source));
      if (page.location.indexRank !== undefined) this.#byPath.set(posix.dirname(stem), page);
      this.#byPath.set(stem, page).set(foldName(page.source), page);
      this.#byFile.set(fileOf(page.url).normalize("NFC"), page);
      if (page.location.language) {
        const path = posix.join(posix.dirname(page.source), page.location.name);
        this.#byLanguagePath.set(`${page.language}\n${foldName(path)}`, page);
        const { folders, name } = page.location;
        this.#bySuffixedPath.set(foldName(posix.join(...folders, `${name}.${page.language}`)), page);
      }
    }
  }

  byUrl(url: string): Page | undefined {
    const file = filesFor(url.normalize("NFC")).find((file) => this.#byFile.has(file));
    return file === undefined ? undefined : this.#byFile.get(file);
  }

  /**
   * By a path from the input folder, with or without its extension. `a.md` finds `a.ja.md` from Japanese,
   * and `en/a.ja.md` finds `ja/a.md` from English.
   */
  byPath(path: string, language: string): Page | undefined {
    const key = foldName(path).replace(/\/$/, "") || ".";
    const stem = key.replace(/\.(md|markdown|html)$/, "");
    return (
      this.#byLanguagePath.get(`${language}\n${stem}`) ??
      this.#byPath.get(key) ??
      this.#byPath.get(stem) ??
      this.#bySuffixedPath.get(stem.replace(`${language.toLowerCase()}/`, ""))
    );
  }

  /** In any letter case. The linking page's language comes first, then the nearest folder. */
  byName(name: string, from: Page): Page | undefined {
    const names = (this.#names ??= this.#indexNames());
    const bare = withoutMarkdownExtension(name).replace(/^\/|\/$/g, "");
    for (const group of [`${from.language} published`, `${from.language} draft`, ...names.keys()]) {
      for (const index of names.get(group) ?? []) {
        const page = index.nearest(bare, from.source);
        if (page) return page;
      }
    }
    return undefined;
  }

  // Drafts are indexed separately, so that a draft never takes a link away from a published page.
  #indexNames(): Map<string, NameIndex<Page>[]> {
    const groups = groupBy(
      this.pages,
      (page) => `${page.language} ${page.holdReason ? "draft" : "published"}`,
    );
    const indexed = [...groups].map(([group, pages]) => {
      const indexes = NAMINGS.map((namesOf) => {
        const index = new NameIndex<Page>();
        for (const page of pages)
          for (const name of new Set(namesOf(page))) index.add(name, page.source, page);
        return index;
      });
      return [group, indexes] as const;
    });
    return new Map(indexed.sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}
