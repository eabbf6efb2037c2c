import type { Node } from "../graph/types.ts";
import type { ThemeFunctions } from "./view.ts";

const USUAL_SIZE = 30;
const positions = new WeakMap<Node, Map<Node, number>>();

/** At most `size` children of a node, around the one on the way to the page. */
export function branchOf(
  node: Node,
  path: Node[],
  size: number = USUAL_SIZE,
): ReturnType<ThemeFunctions["branch"]> {
  const { children } = node;
  if (children.length <= size) return { nodes: children, before: 0, after: 0 };

  if (!positions.has(node)) positions.set(node, new Map(children.map((child, index) => [child, index])));
  const current = path.map((step) => positions.get(node)!.get(step)).find((index) => index !== undefined);
  const centred = (current ?? 0) - Math.floor(size / 2);
  const before = Math.max(0, Math.min(centred, children.length - size));
  return { nodes: children.slice(before, before + size), before, after: children.length - before - size };
}
