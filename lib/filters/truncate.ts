import { truncateHtml as cutHtml } from "../html/truncate.ts";
import { truncate as cutText } from "../text/truncate.ts";
import { readCount, readText, wrongArgument } from "./arguments.ts";

/** At most `length` characters, `end` included, cut at a word. */
export function truncate(text: string | null | undefined, length: number, end?: string): string {
  return cutText(...readArguments("truncate", text, length, end));
}

/** The same on the visible text of HTML, with every tag closed. */
export function truncateHtml(html: string | null | undefined, length: number, end?: string): string {
  return cutHtml(...readArguments("truncateHtml", html, length, end));
}

function readArguments(
  filter: string,
  text: unknown,
  length: unknown,
  end: unknown,
): [string, number, string] {
  if (typeof end === "boolean") throw wrongArgument(filter, "text to end with", end);
  return [
    readText(filter, text),
    readCount(filter, length),
    readText(filter, end ?? "…", "text to end with"),
  ];
}
