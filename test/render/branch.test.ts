import { branchOf } from "../../lib/render/branch.ts";
import { table } from "../text/table.ts";

function shown(count, current, size) {
  const folder = { children: [] };
  folder.children = Array.from({ length: count }, (_, title) => ({ title, parent: folder }));
  const path = current === undefined ? [folder] : [folder, folder.children[current]];
  const { nodes, before, after } = branchOf(folder, path, size);
  return [before, nodes.map(({ title }) => title), after];
}

table("branchOf", shown, [
  [0, undefined, 3, [0, [], 0]],
  [3, 2, 3, [0, [0, 1, 2], 0]],
  [9, undefined, 3, [0, [0, 1, 2], 6]],
  [9, 0, 3, [0, [0, 1, 2], 6]],
  [9, 4, 3, [3, [3, 4, 5], 3]],
  [9, 8, 3, [6, [6, 7, 8], 0]],
]);
