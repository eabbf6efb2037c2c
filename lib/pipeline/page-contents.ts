import { bySource } from "../graph/order.ts";
import type { Body, Contents, Page } from "../graph/page.ts";
import type { Cover } from "../graph/types.ts";
import { publishedPart } from "../html/published-part.ts";
import type { Linker } from "../links/linker.ts";
import type { OwnLinks } from "../links/own-links.ts";
import type { ContentCache } from "../output/cache.ts";
import { isExternal } from "../text/urls.ts";
import { LazyBody } from "./body.ts";
import { computeStats, type ContentStats } from "./content-stats.ts";
import type { CollectedPages } from "./host.ts";
import type { MarkdownCache } from "./markdown-cache.ts";
import type { OwnBacklinks } from "./own-backlinks.ts";
import type { Transform, TransformContext } from "./transforms.ts";

/** A themed page after each transform's `rewrite`, with real URLs in its front matter too. */
interface Transformed {
  html: string;
  summary: string | undefined;
  cover: Cover | undefined;
  shareImage: Cover | undefined;
  redirect: string | undefined;
  stats?: ContentStats;
}

interface ContentsParts {
  markdown: MarkdownCache;
  linker: Linker;
  ownLinks: OwnLinks;
  ownBacklinks: OwnBacklinks;
  cache: ContentCache;
  transforms: Transform[];
  /** A page's parsed HTML, where another page may use it. */
  parsedOf: (page: Page) => string | undefined;
  /** The HTML that the site has made of a page. It throws while there is none yet. */
  renderedOf: (page: Page) => string;
  lateTocOf: CollectedPages["lateTocOf"];
  /** Whether a page that the site renders has a picture at this URL from the root. */
  hasPicture: (url: string) => boolean;
}

/** Runs the transforms on each page once, and keeps the results. */
export class PageContents implements Contents {
  readonly #parts: ContentsParts;
  readonly #transformed = new Map<Page, Transformed>();
  readonly #bodies = new Map<Page, Body>();
  /** For a page that publishes only a part of its body: that part. */
  readonly #restricted = new Map<Page, Body>();
  /** The pages whose transforms have read each page. */
  readonly #readers = new Map<Page, Set<Page>>();
  /** Pages that turned out to hide some of their text, which no other page may then show. */
  readonly #withdrawn = new Set<Page>();
  /** The pages that had embedded one of those, by the content that they had then. */
  readonly #byStaleContent = new Map<string, Page>();

  constructor(parts: ContentsParts) {
    this.#parts = parts;
  }

  /** Undefined for a page with no parsed HTML. Backlinks and files in use are complete once all have been through. */
  transform(page: Page): Transformed | undefined {
    const { markdown, linker } = this.#parts;
    const parsed = this.#transformed.has(page) ? undefined : markdown.htmlOf(page);
    if (parsed !== undefined) {
      const { cover, shareImage, redirect } = page.fields;
      const { html, summary } = this.#rewriteAll(parsed, page, false);
      this.#transformed.set(page, {
        html,
        summary,
        cover: cover && { ...cover, src: linker.urlFor(cover.src, page, "img") },
        shareImage: shareImage && { ...shareImage, src: linker.urlFor(shareImage.src, page, "meta") },
        redirect: redirect && linker.urlFor(redirect, page, "a"),
      });
    }
    return this.#transformed.get(page);
  }

  /** To await after `transform`, and before `bodyOf`. */
  async finish(): Promise<void> {
    for (const transform of this.#parts.transforms) await transform.finish?.();
  }

  /** The stats of a themed page before it is decorated, which changes only a summary that holds code. */
  statsOf(page: Page): ContentStats | undefined {
    const transformed = this.transform(page);
    return transformed && this.#statsOf(page, transformed);
  }

  /** Gives a themed page new Markdown: what its template has made, or an edit that changes nothing else. */
  async replace(page: Page, text: string): Promise<void> {
    this.#parts.markdown.replace(page, text);
    await this.#parts.markdown.expand(page);
    this.forget(page);
    this.transform(page);
    await this.finish();
    // Another page may have asked for the body during the wait.
    this.#bodies.delete(page);
  }

  /** After the HTML that the site makes of a page has changed. */
  forget(page: Page): void {
    this.#transformed.delete(page);
    this.#restricted.delete(page);
    this.#bodies.delete(page);
  }

  /** Whether a transform has put some of this page into another. */
  isReadByTransforms(page: Page): boolean {
    return this.#readers.has(page);
  }

  /**
   * Removes the text of `pages` from the pages that embed it, and returns those embedding pages. They need
   * `restrictTo` again.
   */
  withdraw(pages: Page[]): Page[] {
    for (const page of pages) this.#withdrawn.add(page);
    const readers = new Set(pages.flatMap((page) => [...(this.#readers.get(page) ?? [])]));
    for (const reader of readers) {
      const [before, parsed] = [this.#transformed.get(reader), this.#parts.markdown.htmlOf(reader)];
      if (!before || parsed === undefined) continue;
      this.#byStaleContent.set(this.wholeBodyOf(reader).content, reader);
      this.forget(reader);
      this.#transformed.set(reader, {
        ...before,
        ...this.#rewriteAll(parsed, reader, true),
        stats: undefined,
      });
    }
    return [...readers];
  }

  /** A page is rendered again with the content that it first had, which `withdraw` may have changed since. */
  upToDate(content: string): string {
    const page = this.#byStaleContent.size > 0 ? this.#byStaleContent.get(content) : undefined;
    return page ? this.wholeBodyOf(page).content : content;
  }

  /** From now on, the page's body is only what its finished HTML shows of it. False if that changes nothing. */
  restrictTo(page: Page, html: string): boolean {
    const whole = this.wholeBodyOf(page);
    const part = publishedPart(whole.content, html);
    if (part === this.#restricted.get(page)?.content) return false;
    if (part === undefined) return this.#restricted.delete(page);

    const { markdown, cache } = this.#parts;
    const { description, summary } = page.fields;
    const written = {
      description,
      summary: this.transform(page)?.summary ?? (summary && markdown.parse(summary, page)),
    };
    const stats = (): ContentStats => {
      const { summary, toc } = this.#rebased(computeStats(part, written, cache), page);
      // The length of the page is not private.
      const { counts } = computeStats(whole.content, written, cache);
      return { summary: { ...summary, truncated: true }, toc, counts };
    };
    this.#restricted.set(page, new LazyBody(part, stats));
    return true;
  }

  /** What other pages, feeds and the search index may show of a page. */
  bodyOf(page: Page): Body {
    return this.#restricted.get(page) ?? this.wholeBodyOf(page);
  }

  /** The same before it is decorated, which has the same words and is known sooner. */
  plainHtmlOf(page: Page): string {
    return (
      this.#restricted.get(page)?.content ?? this.transform(page)?.html ?? this.wholeBodyOf(page).content
    );
  }

  wholeBodyOf(page: Page): Body {
    const body = this.#bodies.get(page) ?? this.#createBody(page);
    this.#bodies.set(page, body);
    return body;
  }

  portableContentOf(page: Page): string {
    return this.#parts.ownLinks.rebase(this.bodyOf(page).content, page);
  }

  coverOf(page: Page): Cover | undefined {
    const { cover } = page.fields;
    if (page.themed) return this.transform(page)?.cover;
    if (!cover || isExternal(cover.src)) return cover;
    // Files beside a page that the site renders are the site's to publish.
    return cover.src.startsWith("/") && this.#parts.hasPicture(cover.src) ? cover : undefined;
  }

  shareImageOf(page: Page): Cover | undefined {
    const picture = page.themed ? this.transform(page)?.shareImage : page.fields.shareImage;
    if (!picture) return undefined;
    // A later step of the build may draw a picture that has a path from the root.
    const written = page.fields.shareImage?.src ?? "";
    if (written.startsWith("/") || isExternal(written)) return picture;
    return picture.src.startsWith("/") && this.#parts.hasPicture(picture.src) ? picture : undefined;
  }

  readonly redirectOf = (page: Page): string | undefined => this.transform(page)?.redirect;

  pagesLinkingTo(page: Page): Page[] {
    const { linker, ownBacklinks } = this.#parts;
    return [...new Set([...linker.pagesLinkingTo(page), ...ownBacklinks.to(page)])].sort(bySource);
  }

  #rewriteAll(parsed: string, page: Page, isRepeat: boolean): Pick<Transformed, "html" | "summary"> {
    const { summary } = page.fields;
    return {
      html: this.#rewrite(parsed, page, isRepeat),
      summary: summary && this.#rewrite(this.#parts.markdown.parse(summary, page), page, isRepeat),
    };
  }

  #rewrite(html: string, page: Page, isRepeat: boolean): string {
    const context: TransformContext = {
      page,
      isRepeat,
      htmlOf: (other) => {
        if (other === page) return this.#parts.parsedOf(page);
        this.#readers.set(other, (this.#readers.get(other) ?? new Set<Page>()).add(page));
        return this.#withdrawn.has(other) ? undefined : this.#parts.parsedOf(other);
      },
    };
    return this.#parts.transforms.reduce((text, step) => step.rewrite?.(text, context) ?? text, html);
  }

  #statsOf({ fields: { description } }: Page, transformed: Transformed): ContentStats {
    const { html, summary } = transformed;
    return (transformed.stats ??= computeStats(html, { summary, description }, this.#parts.cache));
  }

  #createBody(page: Page): Body {
    const transformed = this.transform(page);
    if (!transformed) return this.#bodyFromSite(page);

    const { transforms, cache } = this.#parts;
    const content = transforms.reduce((html, step) => step.decorate?.(html) ?? html, transformed.html);
    return new LazyBody(content, () => {
      const stats = this.#statsOf(page, transformed);
      const written = { summary: transformed.summary, description: page.fields.description };
      return stats.summary.html.includes("<pre") ? computeStats(content, written, cache) : stats;
    });
  }

  #bodyFromSite(page: Page): Body {
    const { markdown, cache, renderedOf, lateTocOf } = this.#parts;
    const { description, summary } = page.fields;
    const html = markdown.fromSite(page, renderedOf(page));
    const stats = (): ContentStats => {
      const written = { summary: summary && markdown.parse(summary, page), description };
      return this.#rebased(computeStats(html, written, cache), page);
    };
    return new LazyBody(html, stats, () => lateTocOf?.(page, html));
  }

  #rebased(stats: ContentStats, page: Page): ContentStats {
    if (page.themed) return stats;
    return {
      ...stats,
      summary: { ...stats.summary, html: this.#parts.ownLinks.rebase(stats.summary.html, page) },
    };
  }
}
