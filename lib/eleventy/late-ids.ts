import type { Page } from "../graph/page.ts";
import { escapeHtml } from "../html/escape.ts";
import { idsOnPage } from "../html/match-headings.ts";
import { headingsIn, idsIn, nestHeadings, type Toc } from "../html/outline.ts";
import { memoize } from "../text/memoize.ts";
import { idAttributePlugin } from "./internals/id-attribute.ts";
import type { EleventyConfig, TemplateData, WrittenFile } from "./types.ts";

const STAND_INS = /almanac-heading-(\d+)-(\d+)-id/g;

/**
 * Contents trees for a site whose heading ids come from Eleventy's IdAttributePlugin. An id depends on the whole page,
 * as a heading that clashes with one in the layout gets a number. So a tree holds stand-ins until pages are finished.
 */
export class LateIds {
  readonly #addIds: ReturnType<typeof idAttributePlugin>;
  readonly #contents: { page: Page; html: string }[] = [];

  constructor(config: EleventyConfig) {
    this.#addIds = idAttributePlugin(config);
  }

  readonly tocOf = (page: Page, content: string): Toc | undefined => {
    const html = this.#addIds?.(content, (page.data as TemplateData).page);
    if (html === undefined) return undefined;
    const number = this.#contents.push({ page, html }) - 1;
    const written = idsIn(content);
    return nestHeadings(
      headingsIn(html).map((heading, index) =>
        written.has(heading.id) ? heading : { ...heading, id: `almanac-heading-${number}-${index}-id` },
      ),
    );
  };

  /** Gives the function that puts the real ids into any of the `results`. */
  settle(results: WrittenFile[]): (text: string) => string {
    const finished = new Map(results.map(({ outputPath, content }) => [outputPath, content]));
    const idsOf = memoize((number: string) => {
      const { page, html = "" } = this.#contents[Number(number)] ?? {};
      return idsOnPage(html, String(finished.get(page?.outputPath ?? "") ?? html));
    }, Infinity);
    return (text) =>
      this.#contents.length === 0
        ? text
        : text.replace(STAND_INS, (_, number: string, index: string) =>
            escapeHtml(idsOf(number)[Number(index)] ?? ""),
          );
  }
}
