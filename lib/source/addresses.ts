import { posix } from "node:path";
import { decodeUrl, mayRunScript } from "../text/urls.ts";
import type { Found, FieldReader } from "./field-reader.ts";
import { faultIn, OUTSIDE, permalinkPath, withEnding } from "./paths.ts";
import { SPELLINGS } from "./spellings.ts";
import { COMMA } from "./terms.ts";
import type { Fields } from "./types.ts";
import { describe, itemsOf, textOf, withoutWikilink } from "./values.ts";
import { isQueryAddress } from "./wordpress.ts";

const BARE_HOST = /^[a-z\d-][a-z\d.-]*\.[a-z]{2,}\//i;
const OTHER_FILE = /\.(?!html?$)[a-z][a-z\d]{0,9}$/i;

/** With a `depth`, a path that has no leading slash stays relative. */
function safePath(data: FieldReader, found: Found, item: unknown, depth?: number): string | undefined {
  // A server decodes a URL before it looks for the file.
  const path = decodeUrl(textOf(item) ?? "");
  const fault = path === "" ? "is not a path" : faultIn(path, depth ?? 0);
  if (fault) {
    const message = `${describe(item)} ${fault}, so it is left out. Write a path such as "/notes/first/".`;
    data.report("warning", "address", found, message);
    return undefined;
  }
  const normal = posix.normalize(path);
  return depth === undefined || normal.startsWith("/") ? permalinkPath(normal) : withEnding(normal);
}

function readUrl(data: FieldReader): string | undefined {
  const found = data.own(SPELLINGS.url).find(({ value }) => {
    const text = typeof value === "boolean" || isQueryAddress(value) ? undefined : textOf(value);
    return (
      text && !text.startsWith("~/") && ![OUTSIDE, BARE_HOST, OTHER_FILE].some((form) => form.test(text))
    );
  });
  return found && safePath(data, found, found.value);
}

function readAliases(data: FieldReader, depth: number): Pick<Fields, "aliases" | "names"> {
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

function readRedirect(data: FieldReader): string | undefined {
  const found = data.own(SPELLINGS.redirect).find(({ value }) => typeof value !== "boolean");
  if (!found) return undefined;
  const target = textOf(itemsOf(found.value)[0]);
  if (target && !mayRunScript(target)) return withoutWikilink(target);
  const message = `${describe(found.value)} is not an address, so it is left out. Write a path or a URL.`;
  data.report("warning", "address", found, message);
  return undefined;
}

/** `place` is the page's URL or, failing that, its path: relative aliases start from its folder. */
export function readAddresses(
  data: FieldReader,
  place: string,
): Pick<Fields, "url" | "aliases" | "names" | "redirect"> {
  const url = readUrl(data);
  const depth = Math.max(
    0,
    (url ?? place).split("/").filter((name) => name !== "" && name !== ".").length - 1,
  );
  return { url, ...readAliases(data, depth), redirect: readRedirect(data) };
}
