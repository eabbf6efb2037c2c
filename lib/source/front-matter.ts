import { error, warning, type Problem } from "../problems.ts";
import { cutValues } from "./cut-values.ts";
import type { Fault, Format, WrittenKey } from "./formats/format.ts";
import { checkData, frontMatterTooLarge, MAX_FRONT_MATTER_BYTES, nestedTooDeep } from "./limits.ts";
import { countLineBreaks } from "./lines.ts";
import { isKnownKey, isTextKey } from "./spellings.ts";
import { describe, isRecord, shorten } from "./values.ts";

export interface FrontMatter {
  data: Record<string, unknown>;
  asWritten?: Record<string, unknown>;
  lineOf: (key: string) => number | undefined;
  problems: Problem[];
}

/** Front matter's text, and where it stands. */
export interface Block {
  format: Format;
  text: string;
  /** The line of the file on which the text starts. */
  line: number;
}

export function noFrontMatter(...problems: Problem[]): FrontMatter {
  return { data: {}, lineOf: () => undefined, problems };
}

function syntaxError({ format, text, line }: Block, fault: Fault, file: string): Problem {
  if (fault.tooDeep) return nestedTooDeep(file);
  const lines = text.trimEnd().split("\n");
  const index = Math.min(fault.line, lines.length - 1);
  const written = (lines[index] ?? "").slice(0, 1000);
  // The line, or the parser's reason, could hold the password.
  const detail = /password["']?\s*[:=]/i.test(text)
    ? ""
    : ` at \`${shorten(written)}\`: ${shorten(fault.reason)}`;
  const message = `front matter is not valid ${format.name}${detail}.`;
  return error("front-matter", { file, line: line + index }, `${message} ${format.advise(written)}`);
}

/** A copy in ordinary objects and JSON's types, without the key that could reach a prototype in a merge. */
function plainCopy(value: unknown, onProtoKey: () => void): unknown {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map((item) => plainCopy(item, onProtoKey));
  if (!isRecord(value) || ArrayBuffer.isView(value)) return value;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    if (key === "__proto__") onProtoKey();
    else copy[key] = plainCopy(value[key], onProtoKey);
  }
  return copy;
}

function differOnlyInCase(names: string[]): boolean {
  return new Set(names.map((name) => name.toLowerCase())).size < names.length;
}

function repeatedKeys(keys: WrittenKey[], firstLine: number, file: string): Problem[] {
  const problems: Problem[] = [];
  const seen = new Map<string, WrittenKey>();
  for (const key of keys) {
    const isRead = key.topLevel && isKnownKey(key.name);
    const other = isRead ? seen.get(key.name.toLowerCase()) : undefined;
    if (isRead) seen.set(key.name.toLowerCase(), key);
    const earlier = key.repeats ?? (other?.name === key.name ? undefined : other?.line);
    if (earlier === undefined) continue;
    const message = `"${shorten(key.name)}" is also set on line ${firstLine + earlier}. The last one wins; remove the other.`;
    problems.push(warning("repeated-key", { file, line: firstLine + key.line }, message));
  }
  return problems;
}

/** An object keeps a repeated key in its first place, but readers take the last of `title` and `Title`. */
function moveToLastPlaces(data: Record<string, unknown>, keys: WrittenKey[]): void {
  for (const { name, topLevel } of keys) {
    if (!topLevel || !Object.hasOwn(data, name)) continue;
    const value = data[name];
    delete data[name];
    data[name] = value;
  }
}

/** `tags: #go` is how a note's tags look in its body, but in YAML it is a comment. */
function commentedTags({ text, line }: Block, data: Record<string, unknown>, file: string): Problem[] {
  const match = /^(tags?):[ \t]+(#[^\s#,]+)/im.exec(text);
  if (!match?.[1] || data[match[1]] !== null) return [];
  const place = { file, line: line + countLineBreaks(text.slice(0, match.index)) };
  const message = `${match[1]} is empty, because YAML reads ${describe(match[2])} as a comment. Leave out the "#".`;
  return [warning("field", place, message)];
}

export function parseFrontMatter(block: Block, file: string): FrontMatter {
  const { format, text, line } = block;
  if (Buffer.byteLength(text) > MAX_FRONT_MATTER_BYTES) return noFrontMatter(frontMatterTooLarge(file));
  const parsed = format.parse(text);
  if ("reason" in parsed) return noFrontMatter(syntaxError(block, parsed, file));
  if (parsed.value === undefined || parsed.value === null) return noFrontMatter();
  const overLimit = checkData(parsed.value, file);
  if (overLimit) return noFrontMatter(overLimit);
  if (!isRecord(parsed.value) || ArrayBuffer.isView(parsed.value)) {
    const fault = { reason: "it has no keys", line: countLineBreaks(text.slice(0, text.search(/\S/))) };
    return noFrontMatter(syntaxError(block, fault, file));
  }

  let hasProtoKey = false;
  const data = plainCopy(parsed.value, () => (hasProtoKey = true)) as Record<string, unknown>;
  const asWritten = plainCopy(parsed.asWritten, () => undefined) as Record<string, unknown> | undefined;
  const names = Object.keys(data);
  if (asWritten) for (const name of names.filter(isTextKey)) data[name] = asWritten[name];

  let problems = commentedTags(block, data, file);
  if (format.name === "YAML") problems = problems.concat(cutValues(text, line, file));
  if (parsed.mayRepeat || differOnlyInCase(names)) {
    const keys = format.keys(text);
    problems = problems.concat(repeatedKeys(keys, line, file));
    if (differOnlyInCase(names)) moveToLastPlaces(data, keys);
  }
  if (hasProtoKey) {
    const place = {
      file,
      line: line + (format.keys(text).find(({ name }) => name === "__proto__")?.line ?? 0),
    };
    problems.push(
      warning("field", place, 'the key "__proto__" is left out, as JavaScript reserves it. Rename it.'),
    );
  }
  return { data, asWritten, lineOf: keyFinder(block), problems };
}

/** Lines are wanted only for problems, so they are found on first use. */
function keyFinder({ format, text, line }: Block): (key: string) => number | undefined {
  let lines: Map<string, number> | undefined;
  return (key) => {
    lines ??= new Map(
      format
        .keys(text)
        .filter(({ topLevel }) => topLevel)
        .map((written) => [written.name.toLowerCase(), line + written.line]),
    );
    return lines.get(key.toLowerCase());
  };
}
