import test from "ava";
import { branchOf } from "../../lib/render/branch.ts";
import { ReadRecorder } from "../../lib/render/reads.ts";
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

test("while reads are recorded, only the first page of a folder reads all of its children", (t) => {
  const folder = { children: Array.from({ length: 1000 }, (_, title) => ({ title })) };
  const recorder = new ReadRecorder();
  const render = (index) =>
    recorder.record(
      { folder, path: [folder.children[index]] },
      (it) => branchOf(it.folder, it.path, 3).before,
    );
  render(10);
  const [before, { keys }] = render(500);
  t.is(before, 499);
  t.deepEqual([...new Set(keys.filter((key) => key > 0))], ["499", "500", "501"]);
});
