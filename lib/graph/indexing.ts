import type { Page } from "./page.ts";

/** The page has asked search engines to leave it out. */
export function asksForNoindex({ hiding: { effects } }: Page): boolean {
  return effects.has("noindex") || effects.has("unlisted");
}

/** Whether the site's own search may find the page. */
export function isSearchable(page: Page): boolean {
  return page.listed && !asksForNoindex(page) && !page.hiding.effects.has("noSearch");
}

/** Whether the page's keys let sitemap.xml list it. `absolute` gives the full URL of a path. */
export function allowsSitemap(page: Page, absolute: (url: string) => string): boolean {
  const { canonical } = page.fields;
  const fold = (url: string): string => new URL(absolute(url)).href.replace(/\/(?:index\.html)?$/, "");
  const isCopy = canonical !== undefined && fold(canonical) !== fold(page.url);
  return !isCopy && !asksForNoindex(page) && !page.hiding.effects.has("noSitemap");
}
