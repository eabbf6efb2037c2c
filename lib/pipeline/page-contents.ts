import type { Body, Contents, Page } from "../graph/page.ts";
import type { Cover } from "../graph/types.ts";
import type { Linker } from "../links/linker.ts";
import { isExternal } from "../text/urls.ts";
import { LazyBody } from "./body.ts";
import { computeStats, type ContentStats } from "./content-stats.ts";
import type { MarkdownCache } from "./markdown-cache.ts";

/** What a themed page refers to, with real URLs. */
interface Linked {
  html: string;
  summary: string | undefined;
  cover: Cover | undefined;
  redirect: string | undefined;
  facts?: ContentStats;
}

/** The finished HTML of pages: linked, coloured and summarized. */
export class PageContents implements Contents {
  readonly #prose: MarkdownCache;
  readonly #linker: Linker;
  readonly #renderedOf: (page: Page) => string;
  readonly #linked = new Map<Page, Linked>();
  readonly #bodies = new Map<Page, Body>();

  /** `renderedOf` gives the HTML that the site has made of a page, and throws while there is none yet. */
  constructor(prose: MarkdownCache, linker: Linker, renderedOf: (page: Page) => string) {
    this.#prose = prose;
    this.#linker = linker;
    this.#renderedOf = renderedOf;
  }

  /** Resolves a page's links. Backlinks and files in use are complete once every page has been through. */
  link(page: Page): Linked | undefined {
    const parsed = this.#linked.has(page) ? undefined : this.#prose.of(page);
    if (parsed !== undefined) {
      const linker = this.#linker;
      const { summary, cover, redirect } = page.fields;
      this.#linked.set(page, {
        html: linker.link(parsed, page),
        summary: summary && linker.link(this.#prose.parse(summary, page), page),
        cover: cover && { ...cover, src: linker.urlFor(cover.src, page, "img") },
        redirect: redirect && linker.urlFor(redirect, page, "a"),
      });
    }
    return this.#linked.get(page);
  }

  /** The facts of a themed page before its code is coloured, which changes only a summary that holds code. */
  survey(page: Page): ContentStats | undefined {
    const linked = this.link(page);
    if (!linked) return undefined;
    const written = { summary: linked.summary, description: page.fields.description };
    return (linked.facts ??= computeStats(linked.html, written, this.#prose.cache));
  }

  /** After a page's Markdown, or the HTML that the site makes of it, has changed. */
  forget(page: Page): void {
    this.#linked.delete(page);
    this.#bodies.delete(page);
  }

  bodyOf(page: Page): Body {
    return this.#bodies.get(page) ?? this.#bodies.set(page, this.#createBody(page)).get(page)!;
  }

  coverOf(page: Page): Cover | undefined {
    const { cover } = page.fields;
    if (page.themed) return this.link(page)?.cover;
    // Files beside a page that the site renders are the site's to publish.
    return cover && (cover.src.startsWith("/") || isExternal(cover.src)) ? cover : undefined;
  }

  pagesLinkingTo(page: Page): Page[] {
    return this.#linker.pagesLinkingTo(page);
  }

  #createBody(page: Page): Body {
    const { cache, highlighter } = this.#prose;
    const { description, summary } = page.fields;
    const linked = this.link(page);
    if (linked) {
      const content = highlighter.apply(linked.html);
      return new LazyBody(content, () => {
        const facts = this.survey(page)!;
        const hasCode = facts.summary.html.includes("<pre");
        return hasCode ? computeStats(content, { summary: linked.summary, description }, cache) : facts;
      });
    }

    const content = this.#renderedOf(page);
    return new LazyBody(content, () => {
      const facts = computeStats(
        content,
        { summary: summary && this.#prose.parse(summary, page), description },
        cache,
      );
      return { ...facts, summary: { ...facts.summary, html: this.#linker.rebase(facts.summary.html, page) } };
    });
  }
}
