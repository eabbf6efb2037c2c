import type { Page } from "../graph/page.ts";
import { referencesIn } from "../html/references.ts";
import type { OwnLinks } from "../links/own-links.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { addTo } from "../text/group.ts";
import { decodeUrl } from "../text/urls.ts";
import type { CollectedPages } from "./host.ts";
import type { MarkdownCache } from "./markdown-cache.ts";

const LISTS_PAGES = /\b(?:collections|almanac|pagination)(?:\.\w|\[)/;

interface BacklinkParts extends Pick<CollectedPages, "renderedOf" | "templateOf"> {
  pages: Page[];
  ownLinks: OwnLinks;
  markdown: MarkdownCache;
}

/** Which of the pages that the site renders link to a page, in their content and not in their layout. */
export class OwnBacklinks {
  readonly #parts: BacklinkParts;
  readonly #pages: Page[];
  /** How many of them, from the first, are known to be rendered. */
  #rendered = 0;
  #final: Map<Page, Page[]> | undefined;
  #early: Map<Page, Page[]> | undefined;

  constructor(parts: BacklinkParts) {
    this.#parts = parts;
    this.#pages = parts.pages.filter((page) => !page.themed && page.listed);
  }

  /**
   * Layouts are rendered after all content. If a page's content asks for backlinks, they come from the templates'
   * source text.
   */
  to(page: Page): Page[] {
    const index = this.#areRendered()
      ? (this.#final ??= this.#index((from) => this.#contentOf(from) ?? ""))
      : (this.#early ??= this.#index((from) => this.#guessContentOf(from)));
    return index.get(page) ?? [];
  }

  #areRendered(): boolean {
    for (let page; (page = this.#pages[this.#rendered]); this.#rendered++)
      if (this.#contentOf(page) === undefined) return false;
    return true;
  }

  #contentOf(page: Page): string | undefined {
    const { markdown, renderedOf } = this.#parts;
    try {
      return markdown.fromSite(page, renderedOf(page));
    } catch {
      return undefined;
    }
  }

  #guessContentOf(page: Page): string {
    const { markdown, templateOf } = this.#parts;
    try {
      return isMarkdownFile(page.source) ? markdown.parse(page.markdown, page) : templateOf(page);
    } catch {
      // Almanac's parser has limits that the site's has not.
      return "";
    }
  }

  #index(htmlOf: (page: Page) => string): Map<Page, Page[]> {
    const { ownLinks, templateOf } = this.#parts;
    const index = new Map<Page, Page[]>();
    for (const from of this.#pages) {
      const template = templateOf(from);
      // A list of pages does not mention each of them, so outside of prose only a link that is written out counts.
      const isProse = (from.isPost || isMarkdownFile(from.source)) && !LISTS_PAGES.test(template);
      for (const { tag, url } of referencesIn(htmlOf(from))) {
        const to = tag === "a" ? ownLinks.pageAt(url, from) : undefined;
        if (!to || to === from) continue;
        if (isProse || template.includes(url) || template.includes(decodeUrl(url))) addTo(index, to, from);
      }
    }
    return index;
  }
}
