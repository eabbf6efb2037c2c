import { notice, type Problem } from "../problems.ts";
import { describe } from "./values.ts";

const TEXT_KEY = /^(?:title|description|summary|excerpt)$/i;
const TERM_KEY = /^(?:tags?|category|categories|series)$/i;
/** A comment has a space after its `#`. One without is most likely a number or a hashtag. */
const FIRST_COMMENT = /(?:^|[ \t])(#.*)/;
const MEANT_AS_TEXT = /^#[\p{L}\p{N}]/u;

/** YAML reads `title: Weeknotes #12` as "Weeknotes" and a comment. */
export function cutValues(yaml: string, firstLine: number, file: string): Problem[] {
  if (!yaml.includes("#")) return [];
  const problems: Problem[] = [];
  let key = "";
  let isPlain = false;
  for (const [index, line] of yaml.split("\n").entries()) {
    const pair = /^([\w-]+):(?:\s(.*))?$/.exec(line);
    const item = TERM_KEY.test(key) ? /^ *- (.*)/.exec(line) : null;
    const value = (pair ? (pair[2] ?? "") : (item?.[1] ?? line)).trim();
    if (pair) key = pair[1] ?? "";
    else if (!item && !/^ +[^\s#]/.test(line)) continue;
    if (pair || item) isPlain = true;
    if (/^["'[{|>]/.test(value)) isPlain = false;

    // Tags that are all comment have a warning of their own.
    const hasWarning = pair !== null && /^tags?$/i.test(key) && value.startsWith("#");
    if (!isPlain || hasWarning || !(TEXT_KEY.test(key) || TERM_KEY.test(key))) continue;
    const comment = FIRST_COMMENT.exec(value)?.[1] ?? "";
    if (!MEANT_AS_TEXT.test(comment)) continue;
    const message = `${key} loses ${describe(comment)}, which YAML reads as a comment. Put the whole value in quotes.`;
    problems.push(notice("cut-title", { file, line: firstLine + index }, message));
  }
  return problems;
}
