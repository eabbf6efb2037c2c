import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { readTree, repository } from "./support/site.ts";

const guide = fs.readFileSync(path.join(repository, "docs/architecture.md"), "utf8");
const order = [...guide.matchAll(/^\| `(\w+)\/`/gm)].map(([, folder]) => folder);
const files = Object.entries(readTree(path.join(repository, "lib"))).filter(([name]) => name.includes("/"));
const folderOf = (name) => name.split("/")[0];

test("each folder imports only from those above it in docs/architecture.md", (t) => {
  t.deepEqual(order.toSorted(), [...new Set(files.map(([name]) => folderOf(name)))].sort());
  const upward = files.flatMap(([name, code]) =>
    [...code.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, written]) => path.posix.join(path.posix.dirname(name), written))
      .filter((target) => order.indexOf(folderOf(target)) > order.indexOf(folderOf(name)))
      .map((target) => `${name} imports ${target}`),
  );
  t.deepEqual(upward, []);
});

test("no file imports itself through others, but for types", (t) => {
  const importsOf = new Map(
    files.map(([name, code]) => [
      name,
      [...code.matchAll(/^import (?!type )[^;]*?"(\.[^"]+)";|import\("(\.[^"]+)"\)/gm)].map(([, a, b]) =>
        path.posix.join(path.posix.dirname(name), a ?? b),
      ),
    ]),
  );
  const inCircles = [...importsOf.keys()].filter((name) => {
    const reached = new Set(importsOf.get(name));
    for (const file of reached) for (const next of importsOf.get(file) ?? []) reached.add(next);
    return reached.has(name);
  });
  t.deepEqual(inCircles, []);
});
