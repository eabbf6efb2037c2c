import type { Node } from "../graph/types.ts";
import { memoize } from "../text/memoize.ts";
import type { SideTree } from "./view.ts";

/** Each page holds the tree, so with no limit the output would grow with the square of the site's size. */
const LARGEST_WHOLE_TREE = 400;

export interface TreeParts {
  root: Node;
  /** The children of the root that lead to a page, rather than to posts. */
  sections: Node[];
  hasPosts: boolean;
  /** Whether the header shows every section without its fold. */
  fitsMenu: boolean;
}

/** Gives the tree that stands beside a page, from the page's breadcrumbs. */
export function sideTrees(parts: TreeParts): (breadcrumbs: Node[]) => SideTree | undefined {
  const treeOf = memoize(
    (top: Node): SideTree => ({ top, isSite: !top.parent, isWhole: sizeOf(top) <= LARGEST_WHOLE_TREE }),
    Infinity,
  );
  const site = isDocumentation(parts) ? treeOf({ ...parts.root, children: parts.sections }) : undefined;
  const sections = new Set(parts.sections);

  return ([, top]) => {
    if (top?.children.length) return (sections.has(top) && site) || treeOf(top);
    // On a blog, a page such as About stands alone.
    return parts.hasPosts ? undefined : site;
  };
}

/** A blog with one folder of pages keeps that folder's tree, and a site of a few pages needs none. */
function isDocumentation({ sections, hasPosts, fitsMenu }: TreeParts): boolean {
  const folders = sections.filter(({ children }) => children.some(({ entry }) => !entry?.isPost));
  return hasPosts ? folders.length > 1 : folders.length > 0 || !fitsMenu;
}

function sizeOf({ children }: Node): number {
  return children.reduce((size, child) => size + 1 + sizeOf(child), 0);
}
