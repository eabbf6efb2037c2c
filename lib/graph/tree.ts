import { segmentsOf, titleFromName } from "../source/location.ts";
import { compareNatural } from "../text/compare.ts";
import type { Page } from "./page.ts";
import type { Entry, Node } from "./types.ts";

export interface Leaf {
  page: Page;
  entry: Entry;
}

interface SortKey {
  name: string;
  order: number;
  /** A post's place among the posts; other pages come before them all. */
  postRank: number;
}

/** Makes the tree from folders. `leaves` hold the posts newest first. */
export function buildTree(leaves: Leaf[], home: { title: string; url: string }): Node {
  const root: Node = { ...home, parent: undefined, children: [], entry: undefined };
  const nodes = new Map([["", root]]);
  const keys = new Map<Node, SortKey>();

  function addNode(segments: string[]): Node {
    const name = segments.at(-1) ?? "";
    const parent = segments.length > 0 ? nodeAt(segments.slice(0, -1)) : root;
    const node: Node = { title: titleFromName(name), url: "", parent, children: [], entry: undefined };
    parent.children.push(node);
    keys.set(node, { name, order: Infinity, postRank: -1 });
    return node;
  }
  function nodeAt(segments: string[]): Node {
    const path = segments.join("/");
    return nodes.get(path) ?? nodes.set(path, addNode(segments)).get(path)!;
  }

  // Index pages go first, as they have the first claim on their folder's node.
  const ranked = leaves.map((leaf, postRank) => ({ postRank, ...leaf }));
  ranked.sort((a, b) => (a.page.location.indexRank ?? 3) - (b.page.location.indexRank ?? 3));
  for (const { page, entry, postRank } of ranked) {
    const { folders, name } = page.location;
    const claimed = nodeAt(segmentsOf(page.location));
    const node = claimed.entry ? addNode([...folders, name]) : claimed;
    Object.assign(node, { title: entry.title, url: entry.url, entry });
    entry.node = node;
    const key = keys.get(node);
    if (key && entry.isPost) key.postRank = postRank;
    else if (key) key.order = page.fields.order ?? Infinity;
  }

  for (const { children } of nodes.values()) children.sort((a, b) => compareKeys(keys.get(a)!, keys.get(b)!));
  return root;
}

function compareKeys(a: SortKey, b: SortKey): number {
  return (
    a.postRank - b.postRank || (a.order === b.order ? compareNatural(a.name, b.name) : a.order - b.order)
  );
}

/** The nodes from the root down to this one. */
export function pathTo(node: Node | undefined): Node[] {
  return node ? [...pathTo(node.parent), node] : [];
}
