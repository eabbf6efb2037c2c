import { feedTitle } from "../feeds/feed.ts";
import { pageOf } from "../graph/entry.ts";
import { ancestorsOf } from "../graph/nested-terms.ts";
import type { Term } from "../graph/types.ts";
import { taxonomyTitle } from "../render/navigation.ts";
import type { FeedLink, View } from "../render/view.ts";
import { postsOf } from "../routes/list-pages.ts";
import type { PageRoute, UiStrings } from "../routes/types.ts";
import { singularOf } from "../source/spellings.ts";
import { termFeedUrl } from "./feeds.ts";
import { pageRoutes } from "./page.ts";
import type { Generator, GeneratorContext } from "./types.ts";

/** For each taxonomy, a list of its terms and a page for each term. Its name is its key in the `pages` option. */
export const terms: Generator = {
  generate: (context) =>
    [...context.locale.taxonomies]
      .filter(([name, { terms }]) => terms.length > 0 && context.locale.addresses.taxonomies.get(name))
      .flatMap(([name, { terms }]) => [
        ...taxonomyPage(context, name),
        ...terms.flatMap((term) => termPages(context, term)),
      ]),
};

function taxonomyPage(context: GeneratorContext, name: string): PageRoute[] {
  return pageRoutes(context, {
    url: context.locale.addresses.taxonomies.get(name) ?? "",
    option: name,
    kind: "terms",
    key: name,
    details(strings) {
      const taxonomy = describeTaxonomy(context, name, strings);
      return { trail: [taxonomy], variables: { taxonomy } };
    },
  });
}

function termPages(context: GeneratorContext, term: Term): PageRoute[] {
  const name = term.taxonomy;
  const description = context.locale.taxonomies.get(name)?.descriptions.get(term);
  const translationKey = description && pageOf(description).fields.translationKey;
  return pageRoutes(context, {
    url: context.locale.addresses.term(name, term.slug),
    option: name,
    kind: "term",
    preferredLayout: singularOf(name),
    key: `${name}/${term.slug}`,
    translationKey: translationKey ? `${name}\n${translationKey}` : undefined,
    posts: postsOf(term),
    details(strings) {
      const taxonomy = describeTaxonomy(context, name, strings);
      return {
        trail: [taxonomy, ...ancestorsOf(term), term],
        title: term.title,
        description: term.description,
        variables: { taxonomy, term, feeds: feedLinks(context, term) },
      };
    },
  });
}

function describeTaxonomy(
  { locale }: GeneratorContext,
  name: string,
  strings: UiStrings,
): NonNullable<View["taxonomy"]> {
  return {
    name,
    title: taxonomyTitle(name, strings),
    url: locale.listUrls.terms(name),
    terms: locale.site.taxonomies[name] ?? [],
  };
}

function feedLinks({ locale, isTaken }: GeneratorContext, term: Term): FeedLink[] {
  const url = termFeedUrl(locale, term);
  if (!url || !isTaken(url)) return [];
  return [{ format: "Atom", type: "application/atom+xml", title: feedTitle({ locale, term }), url }];
}
