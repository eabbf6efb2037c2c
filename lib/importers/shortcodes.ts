import { findBlocks } from "../source/blocks.ts";
import { rangeAt } from "../source/ranges.ts";

/** An argument's value, or its name and value. */
export type Argument = string | [name: string, value: string];

/** One of Almanac's shortcodes. `ending` stands before its last marks. */
export function writeShortcode(name: string, args: Argument[] = [], ending = ""): string {
  const written = args.map((each) =>
    typeof each === "string" ? quoted(each) : `${each[0]}=${quoted(each[1])}`,
  );
  return `{{< ${[name, ...written].join(" ")} ${ending}>}}`;
}

function quoted(value: string): string {
  // These pairs of marks would end the tag.
  const text = value.replaceAll("\n", " ").replace(/(?<=\{\{)(?=[<%])|(?<=[>%])(?=\}\})/g, " ");
  return /["\\]/.test(text) && !text.includes("`") ? `\`${text}\`` : `"${text.replaceAll('"', '\\"')}"`;
}

/** To Markdown an indented tag is code, which is shown as written. The old generator ran it first. */
export function unindentShortcodes(markdown: string): string {
  if (!/^[ \t]+\{\{[<%]/m.test(markdown)) return markdown;
  const indented = findBlocks(markdown).filter(
    ({ kind, start }) => kind === "code" && !/^.*(?:```|~~~)/.test(markdown.slice(start, start + 80)),
  );
  return markdown.replace(/^[ \t]+(?=\{\{[<%](?!\s*\/\*))/gm, (indent, offset: number) =>
    rangeAt(indented, offset + indent.length) ? "" : indent,
  );
}
