import { pageOf } from "../graph/entry.ts";
import type { Locale } from "../graph/graph.ts";
import { asksForNoindex } from "../graph/indexing.ts";
import type { Entry, Node } from "../graph/types.ts";
import { htmlToText } from "../html/text.ts";
import type { PageRoute, UiStrings } from "../routes/types.ts";
import { detached } from "../text/flatten.ts";
import { truncate } from "../text/truncate.ts";
import type { View } from "./view.ts";

const DESCRIPTION_LENGTH = 200;
const WHOLE_SENTENCES = /^.{40,}(?:(?<=\p{Ll}{2}|[)\d])(?<!\b(?:[MD]rs?|vs|etc))[.!?](?= \p{Lu})|[。！？])/u;

/** The part of a view that says what the page is about. */
export type PageMeta = Pick<View, "kind" | "url" | "title" | "description" | "breadcrumbs" | "noindex"> &
  Pick<Partial<View>, "entry" | "posts" | "pager"> & {
    /** A generated page's own variables. Its `feeds` come before the site's. */
    variables?: Partial<View>;
  };

function crumb(parent: Node, title: string, url: string): Node {
  return { title, url, parent, children: [], entry: undefined };
}

/** A search result reads best as whole sentences, so one that is cut short is left out where there are others. */
function descriptionFrom(summary: string): string {
  const text = truncate(htmlToText(summary).replace(/\s+/g, " "), DESCRIPTION_LENGTH);
  return detached((text.endsWith("…") && WHOLE_SENTENCES.exec(text)?.[0]) || text);
}

export function entryMeta(entry: Entry, kind: string, { site }: Locale, isRendered: boolean): PageMeta {
  return {
    kind,
    entry,
    url: entry.url,
    title: entry.title,
    description: entry.description || (isRendered && descriptionFrom(entry.summary)) || site.site.description,
    breadcrumbs: entry.node ? entry.breadcrumbs : [site.root, crumb(site.root, entry.title, entry.url)],
    noindex: entry.robots.includes("noindex"),
  };
}

export function routeMeta(route: PageRoute, strings: UiStrings): PageMeta {
  const { kind, url, locale, host, posts, pager, noindex = false } = route;
  const { site, root } = locale.site;
  const { trail, title, description, variables } = route.details(strings, route);
  const breadcrumbs = [root];
  for (const step of trail) breadcrumbs.push(crumb(breadcrumbs.at(-1) ?? root, step.title, step.url));
  const last = trail.at(-1);
  return {
    kind,
    url,
    title: title ?? (last ? host?.title || last.title : site.title),
    description: description || host?.description || site.description,
    breadcrumbs,
    noindex: noindex || (host !== undefined && asksForNoindex(pageOf(host))),
    entry: host,
    posts,
    pager,
    variables,
  };
}
