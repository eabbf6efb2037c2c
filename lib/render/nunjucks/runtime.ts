import nunjucks from "nunjucks";
import { Frame, type Variables } from "./frame.ts";

export const UNDEFINED_OUTPUT = "attempted to output null or undefined value";
const NEEDS_ESCAPE = /[&"'<>\\]/;

const { SafeString } = nunjucks.runtime;
const { escape } = nunjucks.lib as unknown as { escape: (text: string) => string };

/** What compiled code calls: Nunjucks' own functions, and quicker ones for what a page does hundreds of times. */
export const runtime = { ...nunjucks.runtime, Frame, print, member, imported };

/** The text of a `{{ }}`. */
function print(value: { toString(): string } | null | undefined): string {
  if (value === undefined || value === null) throw new Error(UNDEFINED_OUTPUT);
  if (value instanceof SafeString) return value.val;
  const text = typeof value === "string" ? value : value.toString();
  return NEEDS_ESCAPE.test(text) ? escape(text) : text;
}

function imported(exported: Variables, name: string): unknown {
  if (!Object.hasOwn(exported, name)) throw new Error(`cannot import '${name}'`);
  return exported[name];
}

/** A method stays bound to its holder. */
function member(holder: unknown, value: unknown): unknown {
  return typeof value === "function" ? value.bind(holder) : value;
}
