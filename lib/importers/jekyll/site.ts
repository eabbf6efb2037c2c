import { textOf } from "../../source/values.ts";
import { addTo, groupBy } from "../../text/group.ts";
import { textsOf, type Data } from "../data.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import type { Entry } from "./entries.ts";
import type { Taxonomy } from "./lists.ts";

/** What templates, lists and feeds may know. No page that is held back is in it. */
export interface Site extends Record<Taxonomy, Map<string, Document[]>> {
  /** Newest first. So are those of each term, which is keyed by its name in lower case. */
  posts: Document[];
  pages: Document[];
  collections: Map<string, Document[]>;
  /** The pages, then each collection's. */
  documents: Document[];
  files: (Entry & { url: string })[];
  data: Data;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

function oldestFirst(a: Document, b: Document): number {
  const timeOf = ({ date }: Document): number => date?.toMillis() ?? Number.MAX_SAFE_INTEGER;
  return timeOf(a) - timeOf(b) || compare(a.path, b.path);
}

/** By a collection's `sort_by` or `order`. Those that it says nothing of come last. */
function orderOf({ sort_by: sortBy, order }: Data, label: string): (a: Document, b: Document) => number {
  const ranks = new Map(textsOf(order).map((name, rank) => [name, rank]));
  const key = textOf(sortBy);
  const valueOf = ({ data, path }: Document): string | undefined =>
    textOf(key ? data[key] : ranks.get(path.split(`_${label}/`)[1] ?? ""));
  return (a, b) => {
    const [first, second] = [valueOf(a), valueOf(b)];
    if (first === undefined || second === undefined)
      return Number(!first) - Number(!second) || oldestFirst(a, b);
    return Number(first) - Number(second) || compare(first, second) || oldestFirst(a, b);
  };
}

export function postsByTerm(
  posts: Document[],
  namesOf: (post: Document) => string[],
): Map<string, Document[]> {
  const groups = new Map<string, Document[]>();
  for (const post of posts) for (const name of new Set(namesOf(post))) addTo(groups, name, post);
  return groups;
}

export function siteOf(config: Config, documents: Document[], files: Site["files"], data: Data): Site {
  const groups = groupBy(documents, ({ collection }) => collection ?? "");
  const collections = new Map(
    [...config.collections].map(([label, settings]) => [
      label,
      (groups.get(label) ?? []).sort(orderOf(settings, label)),
    ]),
  );
  const posts = collections.get("posts")?.toReversed() ?? [];
  const termsOf = (taxonomy: Taxonomy): Map<string, Document[]> =>
    postsByTerm(posts, (post) => post[taxonomy].map((name) => name.toLowerCase()));
  const nameOf = ({ path }: Document): string => path.slice(path.lastIndexOf("/") + 1);
  const pages = (groups.get("") ?? []).sort((a, b) => compare(nameOf(a), nameOf(b)));
  return {
    posts,
    pages,
    collections,
    documents: [...pages, ...[...collections.values()].flat()],
    tags: termsOf("tags"),
    categories: termsOf("categories"),
    files,
    data,
  };
}
