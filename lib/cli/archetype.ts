import yaml from "js-yaml";
import { YAML } from "../source/formats/yaml.ts";
import { splitFrontMatter } from "../source/split.ts";
import { isRecord } from "../source/values.ts";
import { toEscapedJson } from "../text/json.ts";
import type { Draft } from "./draft.ts";
import { refusal } from "./failure.ts";

type Field = "title" | "date" | "slug";

const PLACEHOLDER = /\{\{\s*(title|date|slug)\s*\}\}/g;
/** Braces mean something in YAML, so placeholders become these private-use characters before it is parsed. */
const MARK = /\uE000(title|date|slug)\uE001/g;
const markOf = (field: string): string => `\uE000${field}\uE001`;

/** JSON leaves these as they are, and YAML refuses them or takes them for line breaks. */
const UNSAFE_IN_YAML = /[\x7f-\x9f\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;
/** The parser's span for a scalar takes in the blanks, comments and anchors before it, and blanks after. */
const AROUND_SCALAR = /^((?:\s|#.*\n|[&!]\S*\s)*)[^]*?(\s*)$/;

/** A new post's text. It has a title, a date and `draft`, whether or not the archetype does. */
export function fillArchetype(archetype: string, draft: Draft, file: string): string {
  const split = splitFrontMatter(archetype);
  if (split && (split.format !== YAML || split.missing))
    throw refusal('an archetype\'s front matter must be YAML, between two "---" lines.', file, 1);

  const marked = archetype.slice(split?.start, split?.end ?? 0).replace(PLACEHOLDER, markOf("$1"));
  const parsed = YAML.parse(marked);
  if ("reason" in parsed)
    throw refusal(`front matter is not valid YAML: ${parsed.reason}.`, file, parsed.line + 2);
  const data = parsed.value ?? {};
  if (!isRecord(data)) throw refusal('write each line of front matter as "key: value".', file, 2);

  const body = archetype.slice(split?.bodyStart).replace(PLACEHOLDER, (_all, field: Field) => draft[field]);
  return `---\n${fillScalars(withRequiredKeys(marked, data), draft)}---\n${body}`;
}

function withRequiredKeys(text: string, data: Record<string, unknown>): string {
  for (const key of ["date", "title"]) {
    const value = data[key];
    if (typeof value === "string" && value.includes(markOf(key))) continue;
    const sample = new RegExp(`^["']?${key}["']? *:.*\n(?:[ \t].*\n)*`, "gim");
    text = `${key}: ${markOf(key)}\n${text.replace(sample, "")}`;
  }
  return "draft" in data ? text : `${text}draft: true\n`;
}

/** Rewrites each value that contains a placeholder, in double quotes, and keeps all other text unchanged. */
function fillScalars(text: string, draft: Draft): string {
  // A mark outside any value is in a comment, which stays as its author wrote it.
  const unmarked = (from: number, to?: number): string => text.slice(from, to).replace(MARK, "{{ $1 }}");
  const starts: number[] = [];
  let filled = "";
  let done = 0;
  yaml.load(text, {
    json: true,
    listener(event, { position, kind, result }) {
      if (event === "open") return void starts.push(position);
      const start = starts.pop() ?? 0;
      const value = String(kind === "scalar" ? result : "");
      if (start < done || value.search(MARK) < 0) return;
      const [, before, after] = AROUND_SCALAR.exec(text.slice(start, position))!;
      const written =
        value === markOf("date")
          ? draft.date
          : quote(value.replace(MARK, (_all, field: Field) => draft[field]));
      filled += unmarked(done, start + before!.length) + written + after!;
      done = position;
    },
  });
  return filled + unmarked(done);
}

function quote(text: string): string {
  return toEscapedJson(text, UNSAFE_IN_YAML);
}
