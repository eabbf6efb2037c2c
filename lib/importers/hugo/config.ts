import path from "node:path";
import type { Problem } from "../../problems.ts";
import { isRecord } from "../../source/values.ts";
import { readConfigFile, readDataFile, unfollowedSetting } from "../config-file.ts";
import { merge, recordAt, textAt, textsAt, valueAt, type Data } from "../data.ts";
import { filesIn, firstFile } from "../files.ts";

const FORMATS = ["toml", "yaml", "yml", "json"];
const MAIN_NAMES = ["hugo", "config"];
const ENVIRONMENTS = ["_default", "production"];

export interface Config {
  /** With every key in lower case. */
  settings: Data;
  files: string[];
  /** A warning at the place where a setting is written. */
  unfollowed: (key: string, outcome: string) => Problem;
}

export function readConfig(root: string): Config {
  const own = partsIn(root);
  const settings = merged(own);
  // A theme may define the formats of its feeds.
  const themes = textsAt(settings, "theme").flatMap((name) => partsIn(path.join(root, "themes", name)));
  const { outputformats, mediatypes } = merged(themes);
  return {
    settings: merge({ outputformats, mediatypes }, settings),
    files: [...own, ...themes].map(({ file }) => file),
    unfollowed(key, outcome) {
      const part = own.findLast(({ data }) => valueAt(data, key.toLowerCase()) !== undefined) ?? own[0];
      return unfollowedSetting(part!.file, key, outcome);
    },
  };
}

interface Part {
  file: string;
  data: Data;
}

const merged = (parts: Part[]): Data => parts.map(({ data }) => data).reduce(merge, {});

/** The weakest comes first. */
function partsIn(root: string): Part[] {
  const main = firstFile(
    MAIN_NAMES.flatMap((name) => FORMATS.map((format) => path.join(root, `${name}.${format}`))),
  );
  const others = ENVIRONMENTS.map((name) => path.join(root, "config", name)).flatMap((folder) =>
    filesIn(folder, ["**/.*"])
      .filter((name) => FORMATS.includes(path.extname(name).slice(1)))
      .map((name) => path.join(folder, name)),
  );
  return [...(main ? [main] : []), ...others].map((file) => ({ file, data: readPart(file) }));
}

/** A file's name says where its settings belong: those of `menus.fr.toml` are `languages.fr.menus`. */
function readPart(file: string): Data {
  const [written = "", language] = path.parse(file).name.toLowerCase().split(".");
  const name = written === "menu" ? "menus" : written;
  const isList = /^(?:cascade|permalinks)$/.test(name);
  const data = lowerKeys(isList ? readDataFile(file) : readConfigFile(file));
  const isWhole = MAIN_NAMES.includes(name) || (language && name !== "menus" && name !== "params");
  const isWrapped = isRecord(data) && Object.keys(data).join() === name;
  const settings = (isWhole || isWrapped ? data : { [name]: data }) as Data;
  return withMenus(language ? { languages: { [language]: settings } } : settings);
}

/** `menu` is the older name of `menus`. */
function withMenus({ menu, languages, ...settings }: Data): Data {
  const each = Object.entries(recordAt({ languages }, "languages")).map(([key, value]) => [
    key,
    isRecord(value) ? withMenus(value) : {},
  ]);
  return merge({ menus: menu, languages: each.length > 0 ? Object.fromEntries(each) : undefined }, settings);
}

export function lowerKeys<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(lowerKeys) as Value;
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key.toLowerCase(), lowerKeys(inner)]),
  ) as Value;
}

/** Hugo puts what has no weight last. */
export const weightOf = (data: unknown): number => Number(textAt(data, "weight")) || Number.MAX_SAFE_INTEGER;
