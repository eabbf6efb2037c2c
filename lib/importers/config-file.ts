import fs from "node:fs";
import path from "node:path";
import { load, YAMLException } from "js-yaml";
import { parse, TomlError } from "smol-toml";
import { relativePath } from "../output/files.ts";
import { error, ProblemError, warning, type Problem } from "../problems.ts";
import { countLineBreaks } from "../source/lines.ts";
import { isRecord } from "../source/values.ts";
import type { Data } from "./data.ts";

/** A YAML, TOML or JSON file, by its extension. One that cannot be read gives an error with its line. */
export function readDataFile(file: string): unknown {
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  try {
    if (path.extname(file) === ".toml") return parse(text);
    // With `json`, the last of a repeated key wins, as it does in the other generators.
    return path.extname(file) === ".json" ? JSON.parse(text) : load(text, { json: true });
  } catch (cause) {
    const reason = cause instanceof YAMLException ? cause.reason : (cause as Error).message.split("\n")[0];
    const place = { file: relativePath(".", file), line: lineOfFault(cause, text) };
    throw new ProblemError([error("config", place, `this file cannot be read: ${reason}. Correct it.`)]);
  }
}

/** The same for a file that holds settings. An empty one holds none. */
export function readConfigFile(file: string): Data {
  const data = readDataFile(file) ?? {};
  if (isRecord(data)) return data;
  const message = "this file contains no settings. Write each setting as a key and a value.";
  throw new ProblemError([error("config", { file: relativePath(".", file), line: 1 }, message)]);
}

function lineOfFault(cause: unknown, text: string): number {
  if (cause instanceof YAMLException) return (cause.mark?.line ?? 0) + 1;
  if (cause instanceof TomlError) return cause.line;
  const position = /position (\d+)/.exec((cause as Error).message)?.[1];
  return countLineBreaks(text.slice(0, Number(position ?? 0))) + 1;
}

/** For a setting that changes URLs or hides pages, and that Almanac does not follow. `key` may be a dotted path. */
export function unfollowedSetting(file: string, key: string, outcome: string): Problem {
  return warning("config", placeOfSetting(file, key), `Almanac does not support "${key}", so ${outcome}`);
}

/** Each part of a dotted path is looked for from the line of the part before. */
export function placeOfSetting(file: string, key: string): { file: string; line: number | undefined } {
  const lines = fs.readFileSync(file, "utf8").toLowerCase().split("\n");
  const keysByLine = lines.map((line) => line.split(/[:=#]/)[0]?.split(/[^\w-]+/) ?? []);
  let found = -1;
  for (const name of key.toLowerCase().split(".")) {
    const next = keysByLine.findIndex((keys, index) => index >= found && keys.includes(name));
    found = Math.max(found, next);
  }
  return { file: relativePath(".", file), line: found < 0 ? undefined : found + 1 };
}
