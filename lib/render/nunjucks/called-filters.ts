import fs from "node:fs";
import path from "node:path";
import { BUILT_IN_THEME, type Layer } from "../layers.ts";
import { shortcodeFilter } from "./shortcodes.ts";

/** A name after `|`, `{% filter` or `{%`. It ends where Nunjucks' lexer ends it. */
const CALL = /(?:(?<!\|)\||\{%-?\s*filter\s|(\{%-?))\s*([^\s()[\]{}%*+\-~/#,:|<>=!]+)/g;
/** Any other file can be included as a template, also an asset. */
const BINARY = /\.(avif|gif|ico|jpe?g|png|webp|woff2?|[ot]tf|mp[34]|webm|pdf|wasm|zip)$/i;

const known = new WeakMap<Layer, Set<string>>();

/** The filters that a layer's files may call, shortcodes included. A name too many costs only speed. */
export function calledFilters(layer: Layer): Set<string> {
  if (!known.has(layer)) known.set(layer, new Set(sourcesOf(layer).flatMap(namesIn)));
  return known.get(layer)!;
}

function sourcesOf({ folder, files }: Layer): string[] {
  // It calls nothing of the site's, so the usual build reads no file here.
  if (folder === BUILT_IN_THEME) return [];
  return [...files]
    .filter((name) => !BINARY.test(name))
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"))
    .filter((source) => /\{[{%]/.test(source));
}

function namesIn(source: string): string[] {
  return [...source.matchAll(CALL)].map(([, tag, name]) => (tag ? shortcodeFilter(name!) : name!));
}
