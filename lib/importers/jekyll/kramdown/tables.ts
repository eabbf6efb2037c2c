import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { endsBlock } from "./attribute-lists.ts";
import { indentOf, lineAt } from "./state.ts";

const OTHER_BLOCK = /^(?:[>#<]|[-+*:]\s|\d+\.\s|```|~~~|\[[^\]]+\]:)/;
/** A pipe, or something in which a pipe divides nothing. */
const PIECE = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|<code\b.*?<\/code>|\$\$.+?\$\$|\[\[[^[\]]*\]\]|\|/g;

interface Group {
  tag: "thead" | "tbody" | "tfoot";
  rows: { line: number; cells: string[] }[];
}

/** kramdown's tables need no header, and may have several bodies and a footer. */
export function tables(md: MarkdownIt): void {
  md.block.ruler.before("table", "kramdown_table", (state, first, endLine, silent) => {
    const start = lineAt(state, first);
    if (!start.includes("|") || indentOf(state, first) > 3 || OTHER_BLOCK.test(start)) return false;
    const lines: string[] = [];
    for (let line = first; line < endLine && indentOf(state, line) >= 0; line++) {
      const text = lineAt(state, line);
      if (text === "" || endsBlock(text)) break;
      if (splitRow(text).length === 1) return false;
      lines.push(text);
    }
    // kramdown makes a table of any sentence with a pipe in it, which no author means.
    if (lines.length === 1 && !start.startsWith("|")) return false;
    const { groups, alignments } = readRows(lines, first);
    if (!groups.some(({ tag }) => tag === "tbody")) return false;
    if (silent) return true;
    state.line = first + lines.length;
    state.push("table_open", "table", 1).map = [first, state.line];
    pushGroups(state, groups, alignments);
    state.push("table_close", "table", -1);
    return true;
  });
}

function splitRow(text: string): string[] {
  const pipes = Array.from(text.matchAll(PIECE)).filter(([piece]) => piece === "|");
  const bounds = [-1, ...pipes.map(({ index }) => index)];
  return bounds.map((bound, index) => text.slice(bound + 1, bounds[index + 1]).trim());
}

function readRows(lines: string[], first: number): { groups: Group[]; alignments?: string[] } {
  let group: Group = { tag: "tbody", rows: [] };
  const groups = [group];
  let alignments: string[] | undefined;
  for (const [index, text] of lines.entries()) {
    if (/^[+|: \t-]+$/.test(text) && text.includes("-")) {
      if (group.rows.length === 0 || group.tag === "tfoot") continue;
      if (!alignments) group.tag = "thead";
      alignments ??= Array.from(text.matchAll(/(:?)-+(:?)/g), ([, left, right]) =>
        left && right ? "center" : left ? "left" : right ? "right" : "",
      );
      groups.push((group = { tag: "tbody", rows: [] }));
    } else if (/^[+|: \t=]+$/.test(text) && text.includes("=")) {
      group.tag = "tbody";
      groups.push((group = { tag: "tfoot", rows: [] }));
    } else {
      const cells = splitRow(text);
      if (cells[0] === "" && lines[0]?.startsWith("|")) cells.shift();
      if (cells.at(-1) === "") cells.pop();
      group.rows.push({ line: first + index, cells });
    }
  }
  return { groups: groups.filter(({ rows }) => rows.length > 0), alignments };
}

function pushGroups(state: StateBlock, groups: Group[], alignments: string[] = []): void {
  const width = groups
    .flatMap(({ rows }) => rows)
    .reduce((most, { cells }) => Math.max(most, cells.length), 0);
  // Filling out many short rows to the width of a long one would grow with the square of the table.
  const filled = Math.min(width, 100);
  for (const { tag, rows } of groups) {
    const cell = tag === "thead" ? "th" : "td";
    state.push(`${tag}_open`, tag, 1);
    for (const { line, cells } of rows) {
      state.push("tr_open", "tr", 1).map = [line, line + 1];
      for (let column = 0; column < Math.max(filled, cells.length); column++) {
        const open = state.push(`${cell}_open`, cell, 1);
        if (alignments[column]) open.attrSet("style", `text-align:${alignments[column]}`);
        const content = cells[column]?.replaceAll("\\|", "|") ?? "";
        Object.assign(state.push("inline", "", 0), { content, children: [] });
        state.push(`${cell}_close`, cell, -1);
      }
      state.push("tr_close", "tr", -1);
    }
    state.push(`${tag}_close`, tag, -1);
  }
}
