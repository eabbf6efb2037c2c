import fs from "node:fs";
import path from "node:path";
import { ProblemError, type Problem } from "../../problems.ts";
import { textOf } from "../../source/values.ts";
import { readDataFile } from "../config-file.ts";
import { recordOf, type Data } from "../data.ts";
import { filesIn } from "../files.ts";
import type { Config } from "./config.ts";
import { deepMerge } from "./defaults.ts";
import { isInProject } from "./entries.ts";

/** `site.data`. A file that cannot be read is left out, and its fault is added to `problems`. */
export function readData(config: Config, problems: Problem[]): Data {
  const folder = path.join(config.source, textOf(config.data.data_dir) ?? "_data");
  let data: Data = {};
  for (const name of filesIn(folder)) {
    const file = path.join(folder, name);
    if (!/\.(?:ya?ml|json|[ct]sv)$/.test(name) || /(?:^|\/)\./.test(name) || !isInProject(config, file))
      continue;
    try {
      const keys = name
        .replace(/\.\w+$/, "")
        .split("/")
        .map((key) =>
          key
            .replace(/[^\w\s-]/g, "")
            .trim()
            .replace(/\s+/g, "_"),
        );
      const value = name.endsWith("sv") ? readTable(file) : readDataFile(file);
      data = deepMerge(data, recordOf(keys.reduceRight((inner, key) => ({ [key]: inner }), value)));
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      problems.push(...thrown.problems);
    }
  }
  return data;
}

/** CSV or TSV, whose first row names the columns. */
function readTable(file: string): Data[] {
  const separator = file.endsWith(".tsv") ? "\t" : ",";
  const text = fs
    .readFileSync(file, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, "gy");
  const rows: (string | null)[][] = [[]];
  for (const [, quoted, bare, end] of text.matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (bare || null));
    if (end !== separator) rows.push([]);
  }
  const [names = [], ...records] = rows.filter((row) => row.some((value) => value !== null));
  return records.map((row) =>
    Object.fromEntries(names.map((name, column) => [name ?? "", row[column] ?? null])),
  );
}
