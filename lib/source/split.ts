import type { Format } from "./formats/format.ts";
import { endOfObject, JSON_FORMAT } from "./formats/json.ts";
import { TOML } from "./formats/toml.ts";
import { YAML } from "./formats/yaml.ts";
import { MAX_FRONT_MATTER_BYTES } from "./limits.ts";
import { endOfLine, skipBlankLines } from "./lines.ts";
import { isKnownKey } from "./spellings.ts";

/** Where a file's front matter lies, as offsets. */
export interface Split {
  /** Absent for a language that is left to Eleventy. */
  format?: Format;
  start: number;
  end: number;
  bodyStart: number;
  /** The closer that was expected and never came. */
  missing?: string;
  /** Eleventy with its default settings would split and read it the same way. */
  conventional: boolean;
  /** False when the opening line may just be a rule above prose. */
  certain: boolean;
}

const LANGUAGES = new Map([
  ["", YAML],
  ["yaml", YAML],
  ["yml", YAML],
  ["json", JSON_FORMAT],
  ["toml", TOML],
]);
const SCRIPT_LANGUAGES = ["js", "javascript", "node"];

const DASHES = /^-{3,}[ \t]*$/gm;
const YAML_END = /^(?:(?:\.\.\.[ \t]*\n)?-{3,}|\.\.\.)[ \t]*$/gm;
const OTHER_FENCES = new Map([
  ["+++", { format: TOML, closer: /^\+\+\+[ \t]*$/gm }],
  [";;;", { format: JSON_FORMAT, closer: /^;;;[ \t]*$/gm }],
]);

const KEY = /^[ \t]*["']?([\p{L}\p{N}_-]{1,100})["']?[ \t]*[:=](?!\/\/)/u;
/** Enough to judge what a block is, however long it runs. */
const GLANCE = 8192;

function keyOf(line: string): string | undefined {
  return KEY.exec(line)?.[1];
}

/** Keys straight under the fence, or a key that Almanac knows in the first paragraph. */
function looksLikeData(block: string): boolean {
  const text = block.slice(0, GLANCE).replace(/^#.*\n/gm, "");
  if (keyOf(text) !== undefined || /^\{\s*"/.test(text)) return true;
  const paragraph = text.trimStart().split(/\n[ \t]*\n/, 1)[0] ?? "";
  return (
    !/^(?:```|~~~)/m.test(paragraph) && paragraph.split("\n").some((line) => isKnownKey(keyOf(line) ?? ""))
  );
}

function findCloser(text: string, closer: RegExp, from: number): RegExpExecArray | null {
  closer.lastIndex = from;
  return closer.exec(text);
}

function fenced(text: string, opening: number): Split | undefined {
  const start = endOfLine(text, opening) + 1;
  const opener = text.slice(opening, start).trim();
  const language = /^-{3,}[ \t]*([a-z]*)$/i.exec(opener)?.[1]?.toLowerCase();
  const other = OTHER_FENCES.get(opener);
  const format = other?.format ?? LANGUAGES.get(language ?? "?");
  if (!format && !SCRIPT_LANGUAGES.includes(language ?? "")) return undefined;

  const closer = findCloser(text, other?.closer ?? (format === YAML ? YAML_END : DASHES), start);
  const end = closer?.index ?? text.length;
  const certain = Boolean(language) || looksLikeData(text.slice(start, end));
  const conventional =
    /^---(?!-)/.test(text) && format !== TOML && (!closer || closer[0].trimEnd() === "---");
  if (closer) return { format, start, end, bodyStart: end + closer[0].length + 1, conventional, certain };
  return certain
    ? { format, start, end, bodyStart: end, missing: opener.slice(0, 3), conventional, certain }
    : undefined;
}

/** Hugo's JSON, whose own braces are the fences. */
function bareJson(text: string, start: number): Split | undefined {
  if (!/^\{\s*(?:"[^"\n]*"\s*:|\})/.test(text.slice(start, start + GLANCE))) return undefined;
  const split = { format: JSON_FORMAT, start, conventional: false, certain: true };
  const length = endOfObject(text.slice(start, start + MAX_FRONT_MATTER_BYTES + 1));
  if (length === undefined) return { ...split, end: text.length, bodyStart: text.length, missing: "}" };
  const [end, lineEnd] = [start + length, endOfLine(text, start + length)];
  return text.slice(end, lineEnd).trim() === "" ? { ...split, end, bodyStart: lineEnd + 1 } : undefined;
}

/** Hexo needs no opening fence. Prose over a rule looks much the same, so it takes keys that Almanac knows. */
function closedOnly(text: string, start: number): Split | undefined {
  const head = text.slice(start, start + GLANCE);
  if (keyOf(head) === undefined) return undefined;
  const isJson = head.startsWith('"');
  const closer = (isJson ? /^;;;[ \t]*$/m : /^-{3,}[ \t]*$/m).exec(head);
  if (!closer) return undefined;

  const lines = head.slice(0, closer.index).split("\n");
  const keys = lines.map(keyOf).filter((key) => key !== undefined);
  const onlyData = isJson || lines.every((line) => keyOf(line) !== undefined || /^(?:[\s#]|- |$)/.test(line));
  const known = keys.filter((key) => /^[a-z]/.test(key) && isKnownKey(key));
  if (!onlyData || !(known.includes("title") || known.length > 1)) return undefined;
  const end = start + closer.index;
  const format = isJson ? JSON_FORMAT : YAML;
  return { format, start, end, bodyStart: end + closer[0].length + 1, conventional: false, certain: true };
}

export function splitFrontMatter(text: string): Split | undefined {
  const start = skipBlankLines(text, 0);
  return fenced(text, start) ?? bareJson(text, start) ?? closedOnly(text, start);
}
