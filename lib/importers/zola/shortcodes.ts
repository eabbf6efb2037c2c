import { findCode } from "../../source/code.ts";
import { countLineBreaks } from "../../source/lines.ts";
import { rangeAt } from "../../source/ranges.ts";
import { writeShortcode, type Argument } from "../shortcodes.ts";

const STRING = "\"[^\"]*\"|'[^']*'|`[^`]*`";
const CALL = String.raw`([a-z_]\w*)\s*\(((?:${STRING}|[\w\s=,.[\]-]){0,2000})\)`;
/** `{{ name(…) }}`, `{% name(…) %}` or `{% end %}`, each maybe escaped with a C comment. */
const TAG = new RegExp(String.raw`\{([{%])(/\*)?\s*(?:${CALL}|end)\s*(\*/)?([}%])\}`, "gi");
const ARGUMENT = new RegExp(
  String.raw`\b(\w+)\s*=\s*(${STRING}|\[(?:${STRING}|[^"'\x60\]])*\]|[\w.-]+)`,
  "g",
);
const LITERAL = new RegExp(String.raw`${STRING}|[\w.-]+`, "g");

/** Writes Zola's shortcodes as Almanac's, on the same lines. Those in code stay as written. */
export function translateShortcodes(body: string): string {
  const tags = /\{[{%]/.test(body) ? [...body.matchAll(TAG)] : [];
  if (tags.length === 0) return body;
  const code = findCode(body);
  const translations = new Map<number, string>();
  const open: { index: number; name: string; text: string }[] = [];

  for (const {
    0: written,
    1: opener,
    2: escape,
    3: name,
    4: args = "",
    5: unescape,
    6: closer,
    index,
  } of tags) {
    const isInline = opener === "{";
    if (isInline !== (closer === "}") || Boolean(escape) !== Boolean(unescape)) continue;
    if (escape) translations.set(index, `{${opener}${written.slice(4, -4)}${closer}}`);
    if (escape || rangeAt(code, index)) continue;
    const lines = "\n".repeat(countLineBreaks(written));
    if (name && isInline) translations.set(index, writeShortcode(name, argumentsOf(args), `${lines}/`));
    else if (name) open.push({ index, name, text: writeShortcode(name, argumentsOf(args), lines) });
    else {
      const start = isInline ? undefined : open.pop();
      if (start)
        translations.set(start.index, start.text).set(index, writeShortcode(`/${start.name}`, [], lines));
    }
  }
  return body.replace(
    TAG,
    (written, ...rest: unknown[]) => translations.get(rest.at(-2) as number) ?? written,
  );
}

/** Every value becomes text. The items of an array are joined by commas. */
function argumentsOf(list: string): Argument[] {
  return Array.from(list.matchAll(ARGUMENT), ([, key = "", value = ""]) => {
    const items = Array.from(value.matchAll(LITERAL), ([item]) =>
      /^["'`]/.test(item) ? item.slice(1, -1) : item,
    );
    return [key, items.join(",")];
  });
}
