export type LineMark = "marked" | "added" | "removed";

export interface LineRange {
  mark: LineMark;
  /** Counted from 1 at the top of the block, whatever number that line shows. */
  first: number;
  last: number;
}

/** What the words after a fence's backticks ask for. */
export interface FenceInfo {
  language: string;
  title: string;
  ranges: LineRange[];
  /** Undefined when the lines have no numbers. */
  firstNumber?: number;
  /** A `+` or `-` at the start of a line is a sign, and no part of the code. */
  isDiff: boolean;
  /** Options that are known, with a value that is not. */
  unread: string[];
}

const TITLES = ["title", "filename"];
const SWITCHES = ["linenos", "linenums", "showlinenumbers", "line-numbers", "numberlines"];
const STARTS = ["linenostart", "startlinenumber", "startfrom"];
const MARKS = new Map<string, LineMark>([
  ["hl_lines", "marked"],
  ["mark_lines", "marked"],
  ["highlight", "marked"],
  ["mark", "marked"],
  ["ins", "added"],
  ["del", "removed"],
]);
const NAMES = new Set([...TITLES, ...SWITCHES, ...STARTS, ...MARKS.keys()]);

const QUOTED = `"[^"]*"|'[^']*'`;
/** A bare value ends at a space, but for a list of lines such as Zola's `1 3-5`. */
const VALUE = String.raw`${QUOTED}|\[[^[\]]*\]|\{[^{}]*\}|\d[\d-]*(?: \d[\d-]*)+|[^\s,{}]*`;
/** A name with its value, or lines in braces. Other tools mark words with a bare string or pattern. */
const OPTION = new RegExp(
  String.raw`([\w-]+)(?: ?= ?(${VALUE})|(?<=numbers)\{(\d+)\})?|\{([\d\s,-]+)\}|${QUOTED}|(?<=\s)/[^/]*/`,
  "gi",
);
/** `:app.js` or ` [app.js]`, right after the language. */
const FILE_NAME = /^:(?=[^\s{:]*[./])([^\s{]+)|^(?:\{[\d,-]+\})? \[([^[\]]+)\]/;

export function readFenceInfo(written: string): FenceInfo {
  const [opening = "", word = ""] = /^[{.\s]*([\w#+-]*)/.exec(written) ?? [];
  const name = word.toLowerCase();
  const isOption =
    /^\s*\{[\d\s,-]+\}/.test(written) ||
    (NAMES.has(name) && (SWITCHES.includes(name) || written[opening.length] === "="));
  const rest = isOption ? written : written.slice(opening.length);
  const isDiff = /^diff-./.test(name);
  const file = FILE_NAME.exec(rest);
  const info: FenceInfo = {
    language: isOption ? "" : name.slice(isDiff ? "diff-".length : 0),
    title: file?.[1] ?? file?.[2] ?? "",
    ranges: [],
    isDiff,
    unread: [],
  };
  if (rest !== "") readOptions(info.title ? rest.replace(info.title, "") : rest, info);
  return info;
}

function readOptions(text: string, info: FenceInfo): void {
  let isNumbered: boolean | undefined;
  let start: number | undefined;
  for (const [option, key = "", assigned, braced, lines] of text.matchAll(OPTION)) {
    const name = key.toLowerCase();
    const value = (assigned ?? braced ?? lines ?? "").replace(/^(["'])(.*)\1$/, "$2");
    const number = /^\d{1,9}(?!\d)/.exec(value)?.[0];
    const mark = lines ? "marked" : MARKS.get(name);
    if (mark) {
      if (!readRanges(value, mark, info.ranges)) info.unread.push(option);
    } else if (TITLES.includes(name)) {
      info.title = value;
    } else if (SWITCHES.includes(name)) {
      isNumbered = value !== "false";
      if (number) start ??= Number(number);
    } else if (STARTS.includes(name)) {
      if (number) start = Number(number);
      else info.unread.push(option);
    } else if (name === "lang" && info.language === "diff" && /^[\w#+-]+$/.test(value)) {
      info.language = value.toLowerCase();
      info.isDiff = true;
    }
  }
  if (isNumbered ?? start !== undefined) info.firstNumber = start ?? 1;
}

/** Whether all of the list could be read. */
function readRanges(list: string, mark: LineMark, ranges: LineRange[]): boolean {
  let isRead = true;
  for (const [item] of list.replace(/ ?- ?/g, "-").matchAll(/[^\s,"'[\]{}]+/g)) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(item) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first))
      ranges.push({ mark, first: Number(first), last: Number(last) });
    else isRead = false;
  }
  return isRead;
}
