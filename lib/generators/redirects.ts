import { below } from "../graph/addresses.ts";
import { pageOf } from "../graph/entry.ts";
import { defaultLocale, type Locale } from "../graph/graph.ts";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { aliasUrls } from "../graph/permalinks.ts";
import { pageOption } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { renderRedirect } from "../render/redirect.ts";
import type { FileRoute } from "../routes/types.ts";
import { fileOf } from "../text/urls.ts";
import type { Generator, GeneratorContext } from "./types.ts";

/** A page at each alias, and at each URL that a page has moved from. If a real page has the URL, it stays. */
export const redirects: Generator = {
  option: "redirects",
  generate(context) {
    const { graph, locale, options, moved, isTaken, isForeign, keyOf, report } = context;
    // One alias may lead to any language, so all are made together.
    if (locale !== defaultLocale(graph) || options.theme === false) return [];

    const byFile = new Map<string, { url: string; to: string }>();
    const add = (url: string, to: string): boolean => {
      const file = keyOf(fileOf(url));
      const rival = byFile.get(file);
      if (rival || isTaken(url)) return rival?.to === to || file === keyOf(fileOf(to)) || isForeign(url);
      byFile.set(file, { url, to });
      return true;
    };

    const aliased = [...graph.entries.keys()].filter(({ fields }) => fields.aliases.length > 0);
    // The option `urlHistory` asks for its redirects by itself.
    for (const page of pageOption(options, "redirects") ? aliased.sort(bySource) : []) {
      for (const url of aliasUrls(page)) {
        // A site that renders the page itself may well make its own redirects from the same key.
        if (!add(url, page.url) && page.themed) report(takenAlias(page, url));
      }
    }
    const imported = pageOption(options, "redirects") ? context.imported?.redirects : undefined;
    for (const { url, to } of imported ?? []) if (isTaken(to)) add(url, to);
    for (const [url, to] of moved) add(url, to);
    for (const [url, to] of [...graph.locales.values()].flatMap(termAliases)) add(url, to);
    return [...byFile.values()].map(({ url, to }) => redirectRoute(context, url, to));
  },
};

function termAliases({ taxonomies, addresses }: Locale): [url: string, to: string][] {
  return [...taxonomies].flatMap(([name, { aliases }]) => {
    const list = addresses.taxonomies.get(name);
    if (!list) return [];
    return [...aliases].flatMap(([term, slugs]) =>
      slugs.map((slug): [string, string] => [below(list, slug), term.url]),
    );
  });
}

function redirectRoute(
  { graph, locale, resolver, stringsFor }: GeneratorContext,
  url: string,
  to: string,
): FileRoute {
  const entry = graph.byUrl.get(to);
  const { language } = entry ? pageOf(entry) : locale;
  const redirect = { to, title: entry?.title ?? to, language };
  const origin = `the redirect to ${entry ? pageOf(entry).file : to}`;
  return {
    type: "file",
    url,
    origin,
    render: () => renderRedirect(redirect, stringsFor(language), resolver),
  };
}

function takenAlias({ file, lineOf }: Page, url: string): Problem {
  const place = { file, line: lineOf("aliases") ?? lineOf("redirect_from") };
  return warning(
    "alias",
    place,
    `alias "${url}" gets no redirect, because another page has that URL. Remove the alias.`,
  );
}
