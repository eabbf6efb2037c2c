import { countLineBreaks, lineCounter } from "../lines.ts";
import { isLossyNumber, type Fault, type Format, type Parsed, type WrittenKey } from "./format.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"?`;
const STRUCTURE = new RegExp(String.raw`(${STRING})(\s*:)?|[{}]`, "g");
const SCALAR = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, "g");

/** The offset just past the brace that closes the one with which the text opens. */
export function endOfObject(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRUCTURE)) {
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return index + 1;
  }
  return undefined;
}

/** Hexo leaves the outer braces out. */
function braced(text: string): string {
  return /^\s*(?:"|$)/.test(text) ? `{${text}}` : text;
}

function parse(written: string): Parsed | Fault {
  const text = braced(written);
  try {
    const value: unknown = JSON.parse(text);
    const quoted = text.replace(SCALAR, (token) =>
      !token.startsWith('"') && isLossyNumber(token) ? `"${token}"` : token,
    );
    return { value, asWritten: quoted === text ? undefined : JSON.parse(quoted), mayRepeat: true };
  } catch (thrown) {
    // The engine's wording changes between versions of Node, so only the position is taken from it.
    const position = /at position (\d+)/.exec((thrown as Error).message)?.[1];
    const offset = position === undefined ? firstStray(text) : Number(position);
    return { reason: "unexpected text", line: countLineBreaks(text.slice(0, offset)) };
  }
}

/** Where the engine gives no position, the cause is a bare word or a comma before a bracket. */
function firstStray(text: string): number {
  const emptied = text.replace(new RegExp(`${SCALAR.source}|true|false|null`, "g"), (token) =>
    "0".repeat(token.length),
  );
  return Math.max(0, emptied.search(/[^\s0{}[\]:,]|[,:]\s*[\]},]/));
}

function keys(written: string): WrittenKey[] {
  const text = braced(written);
  const found: WrittenKey[] = [];
  const open: Map<string, number>[] = [];
  const lineAt = lineCounter(text, 0);
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(STRUCTURE)) {
    if (token === "{") open.push(new Map());
    else if (token === "}") open.pop();
    else if (string && colon) {
      const [name, line] = [JSON.parse(string) as string, lineAt(index)];
      found.push({ name, line, topLevel: open.length === 1, repeats: open.at(-1)?.get(name) });
      open.at(-1)?.set(name, line);
    }
  }
  return found;
}

export const JSON_FORMAT: Format = {
  name: "JSON",
  parse,
  keys,
  advise: () => "Put keys and text in double quotes, with commas between items and none after the last.",
};
