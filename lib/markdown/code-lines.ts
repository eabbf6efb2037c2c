import { escapeHtml } from "../html/escape.ts";
import type { FenceInfo, LineMark, LineRange } from "./fence-info.ts";

export interface CodeLine {
  text: string;
  mark?: LineMark;
}

/** Each element keeps its meaning without a stylesheet, as in a feed. */
const ELEMENTS = { marked: "mark", added: "ins", removed: "del" };
const SIGNS = new Map<string, LineMark>([
  ["+", "added"],
  ["-", "removed"],
]);

/** Shiki's notation, at the end of a line: `[!code ++]`, or `[!code highlight:3]` for three lines. */
const NOTATION = /\[!code (highlight|hl|focus|error|warning|\+\+|--)(?::(\d+))?\](\s*(?:\*\/\}?|-->))?\s*$/;
const COMMENT_OPENER = /(?:\/\/|\{?\/\*|<!--|#|--|;;?|%%?)$/;
const IN_A_COMMENT = /(?:^|\s)(?:\/\/|\/\*|<!--|#|--|;|%)/;

/** The lines to show, without the signs and comments that mark them. */
export function readLines(code: string, info: FenceInfo): CodeLine[] {
  const written = code.replace(/\n$/, "").split("\n");
  const { lines, ranges } = withoutNotations(
    info.isDiff ? withoutSigns(written) : written.map((text) => ({ text })),
  );
  // In order, so that ranges that overlap take one pass.
  let reached = 0;
  for (const { mark, first, last } of [...info.ranges, ...ranges].sort((a, b) => a.first - b.first)) {
    for (const line of lines.slice(Math.max(reached, first - 1), last)) line.mark ??= mark;
    const opening = lines[first - 1];
    if (opening && mark !== "marked") opening.mark = mark;
    reached = Math.max(reached, last);
  }
  return lines;
}

function withoutSigns(lines: string[]): CodeLine[] {
  const isHeader = (line: string): boolean => /^(?:@@ |(?:\+\+\+|---) \S|diff --|index \w+\.\.)/.test(line);
  // Some authors leave the other lines at the margin.
  const hasColumn = lines.every((line) => /^(?:[-+ ]|$)/.test(line) || isHeader(line));
  return lines.map((text) => {
    if (isHeader(text)) return { text };
    const mark = SIGNS.get(text.charAt(0));
    return { text: mark || hasColumn ? text.slice(1) : text, mark };
  });
}

function withoutNotations(written: CodeLine[]): { lines: CodeLine[]; ranges: LineRange[] } {
  const lines: CodeLine[] = [];
  const ranges: LineRange[] = [];
  for (const line of written) {
    const found = NOTATION.exec(line.text);
    const before = line.text.slice(0, found?.index ?? 0).trimEnd();
    const opener = COMMENT_OPENER.exec(before);
    if (!found || !(opener ?? IN_A_COMMENT.test(before))) {
      lines.push(line);
      continue;
    }
    const [, kind = "", count = "1", closer = ""] = found;
    const first = lines.length + 1;
    ranges.push({ mark: SIGNS.get(kind.charAt(0)) ?? "marked", first, last: first + Number(count) - 1 });
    const text = opener ? before.slice(0, opener.index).trimEnd() : before + closer;
    // On a line of its own, the comment marks the next one.
    if (text !== "") lines.push({ ...line, text });
  }
  return { lines, ranges };
}

/** The stylesheet draws numbers and signs, which keeps them out of a selection. */
export function renderLines(lines: CodeLine[], firstNumber: number | undefined): string {
  const width = String((firstNumber ?? 0) + lines.length - 1).length;
  const rendered = lines.map(({ text, mark }, index) => {
    const element = mark ? ELEMENTS[mark] : "span";
    const number = firstNumber === undefined ? "" : String(firstNumber + index).padStart(width);
    return `<${element} class="code-line"${number && ` data-line="${number}"`}>${escapeHtml(text)}</${element}>\n`;
  });
  return rendered.join("");
}
