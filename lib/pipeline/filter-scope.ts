import type { FilterScope } from "../filters/table.ts";
import { addressesFor, below } from "../graph/addresses.ts";
import type { Graph } from "../graph/graph.ts";
import { termKey } from "../graph/terms.ts";
import { languagesOf, type Options } from "../options.ts";
import { error, ProblemError } from "../problems.ts";
import { findLanguage } from "../text/languages.ts";
import { slug } from "../text/slug.ts";

export function tooEarly(subject: string): ProblemError {
  const message = `${subject} is read before the site's graph exists. Pagination and computed data run before the graph is built. Use collections.posts, drafts, tags, categories or archives there.`;
  return new ProblemError([error("too-early", {}, message)]);
}

/** What filters know on a page in one language. `graph` is undefined until there is one. */
export function filterScope(language: string, options: Options, graph: () => Graph | undefined): FilterScope {
  const languages = languagesOf(options);
  return {
    language,
    timeZone: options.site.timeZone,

    entryOf(target) {
      const byUrl = graph()?.byUrl;
      if (!byUrl) throw tooEarly("A page's entry");
      const url = typeof target === "string" ? target : (target as { url?: unknown }).url;
      return typeof url === "string" ? (byUrl.get(url) ?? byUrl.get(`${url}/`)) : undefined;
    },

    termUrl(taxonomy, name, code) {
      const locale = findLanguage(code, languages) ?? languages[0];
      const key = termKey(name);
      if (options.excludeTerms.some((excluded) => termKey(excluded) === key)) return "";
      const known = graph()?.locales.get(locale);
      if (!known)
        return below(
          addressesFor(locale, options, { asIfOn: true }).taxonomies.get(taxonomy) ?? "",
          slug(name),
        );
      return known.listUrls.terms(
        taxonomy,
        known.taxonomies.get(taxonomy)?.byKey.get(key)?.slug ?? slug(name),
      );
    },
  };
}
