import path from "node:path";
import fc from "fast-check";
import { relativePath } from "../../lib/output/files.ts";
import { holds, textFrom } from "../text/property.ts";

const part = textFrom("/¦/¦.¦..¦./¦a¦b.md¦é", 0, 5);

holds("relativePath agrees with Node", [part, part, fc.boolean()], (from, rest, isBelow) => {
  const to = isBelow ? `${from}/${rest}` : rest;
  return relativePath(from, to) === path.relative(from, to).replaceAll(path.sep, "/");
});
