import type { UrlResolver } from "../links/url-resolver.ts";
import { formatDate } from "../text/dates.ts";
import type { View } from "./view.ts";

const CONTEXT = "https://schema.org";

/** JSON-LD for an article and for the breadcrumbs. */
export function structuredDataFor(view: View, resolver: UrlResolver): object[] {
  const { entry, almanac, breadcrumbs } = view;
  const address = (url: string): string => resolver.absolute(url) || resolver.href(url);
  const iso = (date: Date | undefined): string | undefined => date && formatDate(date, "iso", almanac.site);
  const found: object[] = [];

  if (entry && (view.kind === "post" || view.kind === "page")) {
    found.push({
      "@context": CONTEXT,
      "@type": entry.isPost ? "BlogPosting" : "Article",
      headline: view.title,
      description: view.description || undefined,
      url: address(view.url),
      inLanguage: view.lang,
      datePublished: iso(entry.date),
      dateModified: iso(entry.updated ?? entry.date),
      image: entry.cover && address(entry.cover.src),
      author:
        entry.author &&
        entry.authors.map(({ name, url }) => ({ "@type": "Person", name, url: url && address(url) })),
      keywords: entry.tags.length > 0 ? entry.tags.map(({ name }) => name) : undefined,
    });
  }

  const steps = breadcrumbs.filter(({ url }) => url);
  if (steps.length > 1) {
    const itemListElement = steps.map(({ title, url }, index) => ({
      "@type": "ListItem",
      position: index + 1,
      name: title,
      item: address(url),
    }));
    found.push({ "@context": CONTEXT, "@type": "BreadcrumbList", itemListElement });
  }
  return found;
}
