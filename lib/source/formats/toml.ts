import { createRequire } from "node:module";
import type * as SmolToml from "smol-toml";
import { MAX_NESTING } from "../limits.ts";
import { lineCounter } from "../lines.ts";
import { isLossyNumber, type Fault, type Format, type Parsed, type WrittenKey } from "./format.ts";

const require = createRequire(import.meta.url);

/** Closing quotes are optional, so that an open string is passed over once and left to the parser. */
const STRING = String.raw`"""(?:[^"\\]|\\[^]|"(?!""))*"{0,5}|'''(?:[^']|'(?!''))*'{0,5}|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?`;
const STRUCTURE = new RegExp(String.raw`${STRING}|#.*|[[\]{}=\n]`, "g");
const DATE = String.raw`\d{4}-\d\d?-\d\d?(?:[Tt ]\d\d:[\d:.]+(?:[Zz]| ?[-+][\d:]+)?)?|\d\d:\d\d[\d:.]*`;
const SCALAR = new RegExp(String.raw`${STRING}|#.*|${DATE}|[\w.+-]+|[[\]{}=\n]`, "g");
const PASTED_SPACE = new RegExp(String.raw`${STRING}|#.*|[\u00A0\u2000-\u200A\u202F\u3000]`, "g");
const WHOLE_DATE = new RegExp(`^(?:${DATE})$`);

interface Statement extends WrittenKey {
  start: number;
  end: number;
  overridden?: boolean;
}

/** The `key = value` statements, each of which may run over several lines. */
function statements(text: string): Statement[] {
  const found: Statement[] = [];
  const lineAt = lineCounter(text, 0);
  let siblings = new Map<string, Statement>();
  let [start, equals, depth, topLevel] = [0, -1, 0, true];

  for (const { 0: token, index } of `${text}\n`.matchAll(STRUCTURE)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === "=" && equals === -1) equals = index;
    if (token !== "\n" || depth > 0) continue;

    const place = { line: lineAt(start), start, end: index };
    const head = text.slice(start, equals === -1 ? index : equals).trim();
    if (head.startsWith("[")) {
      [siblings, topLevel] = [new Map<string, Statement>(), false];
      found.push({ ...place, name: /[\w-]+/.exec(head)?.[0] ?? "", topLevel: true });
    } else if (equals !== -1) {
      const name = head.replace(/^(["'])([^"']*)\1$/, "$2");
      const earlier = siblings.get(name);
      if (earlier) earlier.overridden = true;
      const statement = { ...place, name, topLevel, repeats: earlier?.line };
      siblings.set(name, statement);
      found.push(statement);
    }
    [start, equals] = [index + 1, -1];
  }
  return found;
}

/** TOML forbids a repeated key. Here the last one wins, as in the other formats. */
function withoutOverridden(text: string): string {
  let kept = "";
  let at = 0;
  for (const { start, end } of statements(text).filter(({ overridden }) => overridden)) {
    kept += text.slice(at, start) + text.slice(start, end).replace(/[^\n]/g, "");
    at = end;
  }
  return kept + text.slice(at);
}

/** Puts chosen bare values in quotes, so that the parser hands over their text. */
function quoteValues(text: string, chosen: (value: string) => boolean): string {
  let [depth, inValue] = [0, false];
  return text.replace(SCALAR, (token) => {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === "=") inValue = true;
    else if (token === "\n") inValue &&= depth > 0;
    else if (inValue && chosen(token)) return `"${token}"`;
    return token;
  });
}

/** Text copied from a web page may have no-break spaces, where TOML needs plain ones. */
function withPlainSpaces(text: string): string {
  return text.replace(PASTED_SPACE, (token) => (token.trim() === "" ? " " : token));
}

function parse(pasted: string): Parsed | Fault {
  const text = withPlainSpaces(pasted);
  const toml = require("smol-toml") as typeof SmolToml;
  const load = (source: string): unknown =>
    toml.parse(source, { integersAsBigInt: "asNeeded", maxDepth: MAX_NESTING * 2 });
  const single = withoutOverridden(text);
  // The parser would roll February 30 over.
  const dated = quoteValues(single, (value) => WHOLE_DATE.test(value));
  const written = quoteValues(dated, (value) => /^[-+]?\d/.test(value) && isLossyNumber(value));
  try {
    const value = load(dated);
    return { value, asWritten: written === dated ? undefined : load(written), mayRepeat: single !== text };
  } catch (thrown) {
    const { message, line = 1 } = thrown as Error & { line?: number };
    const reason = /^(?:Invalid TOML document: )?(.*)/.exec(message)?.[1] ?? message;
    return { reason, line: line - 1, tooDeep: reason.includes("excessively nested") };
  }
}

export const TOML: Format = {
  name: "TOML",
  parse,
  keys: statements,
  advise: (line) =>
    /^[\w-]+:/.test(line)
      ? 'Write key = "value", or put YAML between "---" lines.'
      : 'Write each line as key = "value", with text in quotes.',
};
