import { decodeHTML } from "entities";
import { hidesText, separatesWords } from "./elements.ts";
import { type Visitor, walkHtml } from "./walk.ts";

// What Markdown makes of ordinary prose: tags that hide nothing, with attributes in quotes.
const BLOCK = "p|pre|h[1-6]|[uo]l|li|blockquote|[bh]r";
const INLINE = "a|em|strong|code|span|img|s";
const ATTRIBUTES = '(?: (?:href|src|alt|title|id|style|tabindex|start|class)="[^"<>]*")*';
const NEEDS_A_PARSER = new RegExp(`<(?!/?(?:${BLOCK}|${INLINE})${ATTRIBUTES}>)`);
const BLOCK_TAGS = new RegExp(`</?(?:${BLOCK})\\b[^>]*>`, "g");

/** The text that a reader sees, on one line: blocks are set apart by a space. */
export function htmlToText(html: string): string {
  return collapseSpaces(visibleText(html)).trim();
}

/** The same with its spaces and line breaks as they are, which is enough to count words. */
export function visibleText(html: string): string {
  if (!/[<&]/.test(html)) return html;
  if (!NEEDS_A_PARSER.test(html) && !html.includes("katex") && !/&(?![#\w]+;)/.test(html))
    return decodeHTML(html.replace(BLOCK_TAGS, " ").replace(/<[^>]*>/g, ""));

  let text = "";
  walkHtml(
    html,
    visibleTextVisitor((piece) => (text += piece)),
  );
  return text;
}

/** Reports each piece of visible text, and a space at each edge of a block. */
export function visibleTextVisitor(report: (piece: string) => void): Visitor {
  const openBlocks: boolean[] = [];
  let hiddenDepth = 0;
  return {
    open(name, attributes) {
      if (hiddenDepth > 0 || hidesText(name, attributes)) {
        hiddenDepth++;
        return;
      }
      const isBlock = separatesWords(name);
      openBlocks.push(isBlock);
      if (isBlock) report(" ");
    },
    close() {
      if (hiddenDepth > 0) hiddenDepth--;
      else if (openBlocks.pop()) report(" ");
    },
    text(text) {
      if (hiddenDepth === 0) report(text);
    },
  };
}

/** As a browser does. A lone space is not matched, which saves most of the work. */
export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, " ");
}
