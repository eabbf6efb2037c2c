import path from "node:path";
import { statOf } from "../../output/files.ts";
import type { Problem } from "../../problems.ts";
import { booleanOf } from "../../source/hiding-keys.ts";
import { isRecord, itemsOf, textOf } from "../../source/values.ts";
import { readConfigFile, readDataFile, unfollowedSetting, type Data } from "../config-file.ts";
import { filesIn } from "../files.ts";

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
  const main = MAIN_NAMES.flatMap((name) =>
    FORMATS.map((format) => path.join(root, `${name}.${format}`)),
  ).find((file) => statOf(file)?.isFile());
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
  const each = Object.entries(mappingAt({ languages }, "languages")).map(([key, value]) => [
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

export function merge(weak: Data, strong: Data): Data {
  const entries = Object.entries(strong)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, unknown] => {
      const other = weak[key];
      return [key, isRecord(other) && isRecord(value) ? merge(other, value) : value];
    });
  return { ...weak, ...Object.fromEntries(entries) };
}

/** `key` is a dotted path in lower case. */
export function valueAt(data: unknown, key: string): unknown {
  return (
    key.split(".").reduce((value, name) => (isRecord(value) ? value[name] : undefined), data) ?? undefined
  );
}

export const textAt = (data: unknown, key: string): string | undefined => textOf(valueAt(data, key));
export const flagAt = (data: unknown, key: string): boolean | undefined => booleanOf(valueAt(data, key));

export function textsAt(data: unknown, key: string): string[] {
  return itemsOf(valueAt(data, key)).flatMap((item) => textOf(item) ?? []);
}

export function mappingAt(data: unknown, key: string): Data {
  const value = valueAt(data, key);
  return isRecord(value) ? value : {};
}

/** Hugo puts what has no weight last. */
export const weightOf = (data: unknown): number => Number(textAt(data, "weight")) || Number.MAX_SAFE_INTEGER;
