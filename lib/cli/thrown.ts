import path from "node:path";
import { fileURLToPath } from "node:url";
import { inspect, stripVTControlCharacters } from "node:util";
import { isInside, relativePath } from "../output/files.ts";
import { error, type Place, type Problem } from "../problems.ts";

const FAILED_TEMPLATE = /^Having trouble \w+ (?:\S+ )?template \.\/(.+)$/m;

interface Thrown {
  message?: unknown;
  stack?: unknown;
  problems?: unknown;
  originalError?: unknown;
  cause?: unknown;
}

/** The problems inside an error from a config or a build. Any other error becomes a single problem. */
export function problemsOf(thrown: unknown): readonly Problem[] {
  const chain = chainOf(thrown);
  // Checks the shape and not the class, as the site may have another copy of Almanac.
  const problems = chain.map((link) => link.problems).find(isProblemList);
  if (problems) return problems;

  const messages = chain.map(messageOf);
  const news = messages.filter((text, index) => !messages.slice(0, index).some((old) => old.includes(text)));
  const message = news.map((text) => (/[.!?:]$/.test(text) ? text : `${text}.`)).join(" ");
  const place = chain.map(placeOf).findLast(Boolean) ?? {
    file: FAILED_TEMPLATE.exec(messages.join("\n"))?.[1],
  };
  return [error("eleventy", place, message)];
}

/** Outermost first. Code may throw anything, an error that is its own cause included. */
function chainOf(thrown: unknown): Thrown[] {
  const chain: Thrown[] = [];
  let next: unknown = thrown ?? String(thrown);
  while (next !== undefined && next !== null && !chain.includes(next)) {
    const link = next as Thrown;
    chain.push(link);
    next = link.originalError ?? link.cause;
  }
  return chain;
}

function isProblemList(value: unknown): value is Problem[] {
  return Array.isArray(value) && typeof (value[0] as Partial<Problem> | undefined)?.severity === "string";
}

function messageOf(link: Thrown | string): string {
  const text = typeof link === "string" ? link : link.message;
  return stripVTControlCharacters(typeof text === "string" ? text : inspect(link))
    .replace(/\s+/g, " ")
    .trim();
}

/** The first line of the site's own code in the stack trace, which is all of it that its author needs. */
function placeOf({ stack }: Thrown): Place | undefined {
  const frames = String(stack).matchAll(/^ +at (?:.*? \(|async )?(.+?):(\d+):\d+\)?$/gm);
  for (const [, written = "", line] of frames) {
    const file = written.startsWith("file://") ? fileURLToPath(written) : written;
    if (!path.isAbsolute(file) || !isInside(process.cwd(), file)) continue;
    const name = relativePath(".", file);
    if (!name.split("/").includes("node_modules")) return { file: name, line: Number(line) };
  }
  return undefined;
}
