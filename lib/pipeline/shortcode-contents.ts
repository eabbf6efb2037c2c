import type { Body, Contents, Page } from "../graph/page.ts";
import type { Linker } from "../links/linker.ts";
import { LazyBody } from "./body.ts";
import type { Build } from "./build.ts";
import { computeStats } from "./content-stats.ts";

/** Shortcodes run before any page's content is final. So one sees only its own page's, as it is without shortcodes. */
export function forShortcodesToo(
  { theme, markdown, stores }: Pick<Build, "theme" | "markdown" | "stores">,
  linker: Linker,
  final: Contents,
): Contents {
  function bodySoFar(page: Page): Body {
    if (theme.current?.view.url !== page.url) refuse("another page's content or summary");
    const html = markdown.htmlOf(page) ?? "";
    const { description, summary } = page.fields;
    return new LazyBody(html, () =>
      computeStats(html, { description, summary: summary && markdown.parse(summary, page) }, stores.cache),
    );
  }
  const isEarly = (): boolean => Boolean(theme.current?.isShortcode);
  return {
    ...final,
    bodyOf: (page) => (isEarly() ? bodySoFar(page) : final.bodyOf(page)),
    pagesLinkingTo: (page) => (isEarly() ? refuse("backlinks") : final.pagesLinkingTo(page)),
    shareImageOf: (page) => (isEarly() ? page.fields.shareImage : final.shareImageOf(page)),
    coverOf(page) {
      const { cover } = page.fields;
      if (!isEarly() || !page.themed) return final.coverOf(page);
      return cover && { ...cover, src: linker.urlFor(cover.src, page, "img") };
    },
  };
}

function refuse(subject: string): never {
  throw new Error(
    `a shortcode runs too early to read ${subject}. Use a field of front matter, such as description`,
  );
}
