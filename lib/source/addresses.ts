import { posix } from "node:path";
import type { Found, PageData } from "./page-data.ts";
import { permalinkPath, withEnding } from "./paths.ts";
import { SPELLINGS } from "./spellings.ts";
import { COMMA } from "./terms.ts";
import type { Fields } from "./types.ts";
import { describe, itemsOf, textOf } from "./values.ts";

const OUTSIDE = /^(?:[a-z][a-z\d+.-]*:(?! )|\/\/|www\.)/i;
const BARE_HOST = /^[a-z\d-][a-z\d.-]*\.[a-z]{2,}\//i;
const OTHER_FILE = /\.(?!html?$)[a-z][a-z\d]{0,9}$/i;
const NOT_IN_FILE_NAMES = /[<>:"|?*#\\\p{Cc}]/u;
const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 1000;

/** A server decodes a URL before it looks for the file. */
function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** `depth` is how many folders a relative path may climb. */
function faultIn(path: string, depth: number): string | undefined {
  if (OUTSIDE.test(path)) return "is an outside address";
  const character = NOT_IN_FILE_NAMES.exec(path)?.[0];
  if (character) return `holds ${JSON.stringify(character)}, which cannot be in a file's name`;
  const isLong = (text: string, limit: number): boolean => Buffer.byteLength(text) > limit;
  if (isLong(path, MAX_PATH_BYTES) || path.split("/").some((name) => isLong(name, MAX_NAME_BYTES))) {
    return "is too long for a file's name";
  }
  const fromRoot = posix.normalize((path.startsWith("/") ? "." : "folder/".repeat(depth)) + path);
  return fromRoot === ".." || fromRoot.startsWith("../") ? "climbs out of the site" : undefined;
}

/** With a `depth`, a path that has no leading slash stays relative. */
function safePath(data: PageData, found: Found, item: unknown, depth?: number): string | undefined {
  const path = percentDecoded(textOf(item) ?? "");
  const fault = path === "" ? "is not a path" : faultIn(path, depth ?? 0);
  if (fault) {
    const message = `${describe(item)} ${fault}, so it is left out. Write a path such as "/notes/first/".`;
    data.report("warning", "address", found, message);
    return undefined;
  }
  const normal = posix.normalize(path);
  return depth === undefined || normal.startsWith("/") ? permalinkPath(normal) : withEnding(normal);
}

function readUrl(data: PageData): string | undefined {
  const found = data.own(SPELLINGS.url).find(({ value }) => {
    const text = typeof value === "boolean" ? undefined : textOf(value);
    return (
      text && !text.startsWith("~/") && ![OUTSIDE, BARE_HOST, OTHER_FILE].some((form) => form.test(text))
    );
  });
  return found && safePath(data, found, found.value);
}

function readAliases(data: PageData, depth: number): Pick<Fields, "aliases" | "names"> {
  const paths: (string | undefined)[] = [];
  const names: string[] = [];
  for (const found of data.own(SPELLINGS.aliases)) {
    const { value } = found;
    for (const item of itemsOf(
      typeof value === "string" && !value.includes("/") ? value.split(COMMA) : value,
    )) {
      const text = textOf(item);
      if (text === undefined || text.includes("/")) paths.push(safePath(data, found, item, depth));
      // Obsidian's `TCP/IP` is a name as well as a path.
      if (text !== undefined && (!text.includes("/") || !/^\.*\/|\/$|\/\//.test(text))) names.push(text);
    }
  }
  for (const found of data.own(SPELLINGS.redirectFrom)) {
    for (const item of itemsOf(found.value)) paths.push(safePath(data, found, item));
  }
  return { aliases: [...new Set(paths)].filter((path) => path !== undefined), names: [...new Set(names)] };
}

function readRedirect(data: PageData): string | undefined {
  const found = data.own(SPELLINGS.redirect).find(({ value }) => typeof value !== "boolean");
  if (!found) return undefined;
  const target = textOf(itemsOf(found.value)[0]);
  // Browsers skip spaces and control characters when they read a scheme.
  if (target && !/^(?:javascript|vbscript|data):/i.test(target.replace(/[\s\p{Cc}]/gu, ""))) return target;
  const message = `${describe(found.value)} is not an address, so it is left out. Write a path or a URL.`;
  data.report("warning", "address", found, message);
  return undefined;
}

/** `place` is the page's URL or, failing that, its path: relative aliases start from its folder. */
export function readAddresses(
  data: PageData,
  place: string,
): Pick<Fields, "url" | "aliases" | "names" | "redirect"> {
  const url = readUrl(data);
  const depth = Math.max(
    0,
    (url ?? place).split("/").filter((name) => name !== "" && name !== ".").length - 1,
  );
  return { url, ...readAliases(data, depth), redirect: readRedirect(data) };
}
