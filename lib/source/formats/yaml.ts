import yaml from "js-yaml";
import { MAX_NESTING } from "../limits.ts";
import type { Fault, Format, Parsed, WrittenKey } from "./format.ts";

type TypeName = "null" | "bool" | "int" | "float" | "merge" | "binary" | "omap" | "pairs" | "set";
const { types } = yaml as unknown as { types: Record<TypeName, yaml.Type> };

const tagOf = (name: string): string => `tag:yaml.org,2002:${name}`;

/** No implicit timestamps: js-yaml would roll February 30 over and take every time for UTC. */
function schemaWith(scalar: (name: "bool" | "int" | "float") => yaml.Type): yaml.Schema {
  const timestamp = new yaml.Type(tagOf("timestamp"), { kind: "scalar" });
  return yaml.FAILSAFE_SCHEMA.extend({
    implicit: [types.null, scalar("bool"), scalar("int"), scalar("float"), types.merge],
    explicit: [timestamp, types.binary, types.omap, types.pairs, types.set],
  });
}

const SCHEMA = schemaWith((name) => types[name]);

const SCHEMA_AS_WRITTEN = schemaWith(
  (name) =>
    new yaml.Type(tagOf(name), {
      kind: "scalar",
      resolve: (text: string) => types[name].resolve(text),
      construct(text: string): unknown {
        const value: unknown = types[name].construct(text);
        return String(value) === text ? value : text;
      },
    }),
);

/** A whole scalar that may print differently once read. It spares most files a second parse. */
const MAY_BE_LOSSY =
  /(?<![^\s[,])(?:[-+]?(?:\d*\.[\w+-]*|\d+[eE][-+]?\d+|0\w+|\d{16,})|\+\d+|-0|True|TRUE|False|FALSE)[ \t]*(?:[,\]}#]|$)/m;

/** YAML forbids these outright, but one pasted into a title is no reason to refuse the page. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\uFFFE\uFFFF]/g;

/** Text copied from a web page may have a no-break space after a key, where YAML needs a plain one. */
const PASTED_SPACE = /^( *[\w-]+:)\u00A0/gm;

function load(text: string, options: yaml.LoadOptions): unknown {
  // The parser counts scalars and trial keys as levels too. The exact limit is checked on the result.
  const limits = { maxDepth: MAX_NESTING * 2 };
  return yaml.load(text.replace(UNPRINTABLE, "").replace(PASTED_SPACE, "$1 "), {
    schema: SCHEMA,
    ...limits,
    ...options,
  });
}

function parse(text: string, mayRepeat = false): Parsed | Fault {
  try {
    const value = load(text, { json: mayRepeat });
    if (!MAY_BE_LOSSY.test(text)) return { value, mayRepeat };
    return { value, mayRepeat, asWritten: load(text, { json: true, schema: SCHEMA_AS_WRITTEN }) };
  } catch (thrown) {
    const { reason = "it cannot be read", mark } = thrown as Partial<yaml.YAMLException>;
    if (reason === "duplicated mapping key" && !mayRepeat) return parse(text, true);
    return { reason, line: faultLine(text, reason, mark?.line ?? 0), tooDeep: reason.includes("maxDepth") };
  }
}

/** An open quote or bracket is noticed lines later. The mistake is where it opens. */
function faultLine(text: string, reason: string, noticed: number): number {
  if (!/quoted scalar|flow collection|indentation|multiline key/.test(reason)) return noticed;
  const lines = text.split("\n", noticed + 1);
  const open = lines.findLastIndex((line) => /^[^:]*: +(?:"[^"]*|'[^']*|\[[^\]]+|\{[^}]+)$/.test(line));
  return open === -1 ? noticed : open;
}

function keys(text: string): WrittenKey[] {
  const found: (WrittenKey & { depth: number })[] = [];
  const open: (Map<string, number> | undefined)[] = [];
  const colon = /[ \t]*:/y;
  load(text, {
    json: true,
    listener(event, state) {
      if (event === "open") return void open.push(undefined);
      open.pop();
      colon.lastIndex = state.position;
      if (open.length === 0 || state.kind !== "scalar" || !colon.test(state.input)) return;
      const name = String(state.result);
      const siblings = (open[open.length - 1] ??= new Map<string, number>());
      const repeats = name === "<<" ? undefined : siblings.get(name);
      found.push({ name, line: state.line, topLevel: false, depth: open.length, repeats });
      siblings.set(name, state.line);
    },
  });
  return found.map(({ depth, ...key }) => ({ ...key, topLevel: depth === found[0]?.depth }));
}

const ADVICE: [line: RegExp, advice: string][] = [
  [/^ *\t/, "Indent with spaces, not tabs."],
  [/^[\w-]+ *=/, 'Write "key: value", or put TOML between "+++" lines.'],
  [/^[\w-]+:[^\s]/, "Put a space after the colon."],
  [/^[^:]*: +(?:"[^"]*|'[^']*)$/, "Close the quote."],
  [/^[^:]*: +"[^"\\]*\\[^"]/, "Write each backslash twice, or use single quotes."],
  [/^[^:]*: +(?:\[[^\]]*|\{[^}]*)$/, "Close the bracket."],
  [/^[^:]*: +(?:[[{*&!@`%|>"']|.*:(?: |$))/, "Put the whole value in quotes."],
];

export const YAML: Format = {
  name: "YAML",
  parse: (text) => parse(text),
  keys,
  advise: (line) =>
    ADVICE.find(([pattern]) => pattern.test(line))?.[1] ??
    'Write each line as "key: value", and check the indentation.',
};
