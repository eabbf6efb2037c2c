import type MarkdownIt from "markdown-it";
import { notice } from "../problems.ts";
import { colonAsides } from "../source/colon-asides.ts";
import { indentedAsides } from "../source/indented-asides.ts";
import { contextOf, type PageContext } from "./syntax.ts";

const UNCLOSED = 'this aside is never closed, so it is shown as text. End it with a line of ":::".';

/** `:::tip` and `!!! note` become callouts. Their rules are in source/, which has to tell their text from code. */
export function asides(md: MarkdownIt): void {
  const told = new WeakSet<PageContext>();
  md.use(indentedAsides);
  colonAsides(md, (env, line) => {
    const page = contextOf(env);
    if (told.has(page)) return;
    told.add(page);
    page.report?.(notice("aside", { file: page.file, line: (page.bodyLine ?? 1) + line }, UNCLOSED));
  });
}
