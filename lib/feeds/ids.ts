import type { Page } from "../graph/page.ts";
import { spareId } from "../history/feed-ids.ts";
import { stripControlCharacters } from "../html/escape.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import { notice, type Problem } from "../problems.ts";

/** The id by which a feed reader identifies a post. */
export interface FeedId {
  id: string;
  /** The same, unless `id` is a `guid` that is not an IRI, which Atom requires. */
  iri: string;
}

const IRI_PART = String.raw`(?:[^\s\p{Cc}<>"[\]{}|\\^\x60%#]|%[\da-f]{2})`;
const IRI = new RegExp(String.raw`^[a-z][a-z\d+.-]*:${IRI_PART}+(?:#${IRI_PART}*)?$`, "iu");

/**
 * A post's id is its `guid`, else the URL that the history has for it, else its own URL.
 * `posts` are oldest first. Of two that want one id, the older keeps it, as subscribers have that post already.
 */
export function assignFeedIds(
  posts: Page[],
  recorded: ReadonlyMap<Page, string>,
  resolver: UrlResolver,
): { ids: Map<Page, FeedId>; problems: Problem[] } {
  const urlOf = (post: Page): string => resolver.absolute(recorded.get(post) ?? post.url);
  const wishOf = (post: Page): FeedId => {
    const guid = guidOf(post);
    return guid ? feedIdFrom(guid, resolver) : { id: urlOf(post), iri: urlOf(post) };
  };
  // A draft in a preview must not take the id of a published post.
  const ordered = posts.toSorted((a, b) => Number(!!a.holdReason) - Number(!!b.holdReason));
  const ids = new Map(ordered.map((post) => [post, wishOf(post)]));
  const taken = new Set([...ids.values()].map(({ iri }) => iri));
  const owners = new Map<string, Page>();
  const problems: Problem[] = [];

  for (const [post, wish] of ids) {
    const owner = owners.get(wish.iri);
    if (!owner) {
      owners.set(wish.iri, post);
      continue;
    }
    const id = spareId(urlOf(post), taken);
    taken.add(id);
    ids.set(post, { id, iri: id });
    const message = `${owner.file} has the feed id "${wish.id}" too, so this post has ${id}. Give it its own "guid".`;
    problems.push(notice("feed-id", { file: post.file, line: post.lineOf("guid") ?? 1 }, message));
  }
  return { ids, problems };
}

export function feedIdFrom(guid: string, resolver: UrlResolver): FeedId {
  return { id: guid, iri: IRI.test(guid) ? guid : `${resolver.absolute("/")}#${encodeURIComponent(guid)}` };
}

function guidOf({ fields }: Page): string {
  return stripControlCharacters(fields.guid ?? "").trim();
}
