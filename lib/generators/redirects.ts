import { pageOf } from "../graph/entry.ts";
import type { Graph } from "../graph/graph.ts";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { warning, type Problem } from "../problems.ts";
import { fileOf, resolvePath } from "../text/urls.ts";
import type { IsTaken, RedirectRoute } from "../routes/types.ts";

export function aliasUrls({ fields, url }: Page): string[] {
  return fields.aliases.map((alias) => resolvePath(url.replace(/(?<=.)\/$/, ""), alias));
}

/** A page at each alias, and at each URL that a page has moved from. A live page always wins. */
export function redirectRoutes(
  graph: Graph,
  moved: ReadonlyMap<string, string>,
  isTaken: IsTaken,
): { routes: RedirectRoute[]; problems: Problem[] } {
  const routes = new Map<string, RedirectRoute>();
  const problems: Problem[] = [];
  const add = (url: string, to: string): boolean => {
    const rival = routes.get(fileOf(url));
    if (rival || isTaken(url)) return rival?.to === to || fileOf(url) === fileOf(to);
    const entry = graph.byUrl.get(to);
    const locale = graph.locales.get(entry ? pageOf(entry).language : "") ?? [...graph.locales.values()][0]!;
    routes.set(fileOf(url), { type: "redirect", url, locale, to, title: entry?.title ?? to });
    return true;
  };

  for (const page of [...graph.entries.keys()]
    .filter(({ fields }) => fields.aliases.length > 0)
    .sort(bySource)) {
    for (const url of aliasUrls(page)) {
      // A site that renders the page itself may well make its own redirects from the same key.
      if (add(url, page.url) || !page.themed) continue;
      const place = { file: page.file, line: page.lineOf("aliases") ?? page.lineOf("redirect_from") };
      problems.push(
        warning("alias", place, `alias "${url}" gets no redirect, as another page is there. Remove it.`),
      );
    }
  }
  for (const [url, to] of moved) add(url, to);
  return { routes: [...routes.values()], problems };
}
