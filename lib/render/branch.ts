import type { Node } from "../graph/types.ts";
import type { ThemeFunctions } from "./view.ts";

const USUAL_SIZE = 30;
const positions = new WeakMap<Node, number>();

/** At most `size` children of a node, around the one on the way to the page. */
export function branchOf(
  node: Node,
  path: Node[],
  size: number = USUAL_SIZE,
): ReturnType<ThemeFunctions["branch"]> {
  const { children } = node;
  if (children.length <= size) return { nodes: children, before: 0, after: 0 };

  const current = path.find(({ parent }) => parent === node);
  if (!positions.has(children[0]!)) children.forEach((child, index) => positions.set(child, index));
  const centred = (current ? (positions.get(current) ?? 0) : 0) - Math.floor(size / 2);
  const before = Math.max(0, Math.min(centred, children.length - size));
  return { nodes: children.slice(before, before + size), before, after: children.length - before - size };
}
