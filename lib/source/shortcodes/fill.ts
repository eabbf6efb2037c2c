import { escapeHtml } from "../../html/escape.ts";
import { htmlToText } from "../../html/text.ts";
import { MARKERS, type MarkerKind } from "./markers.ts";

/** Gives a shortcode's HTML. `inner` is that of the text between a pair's tags. */
type Render = (number: number, inner: string | undefined) => Promise<string>;

const BLOCK =
  /^<(?:address|article|aside|blockquote|details|div|dl|fieldset|figure|footer|form|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)\b/i;
/** Marks the two ends of a paragraph that a block has split. Markdown lets no such character through. */
const SPLIT = "\0";

/** HTML that is being put together, and where its end lies. */
class Output {
  html = "";
  inParagraph = false;
  inTag = false;

  add(html: string): void {
    this.html += html;
    const paragraph = html.match(/<\/?p(?=[\s>])/g)?.at(-1);
    if (paragraph) this.inParagraph = paragraph === "<p";
    if (/[<>]/.test(html)) this.inTag = html.lastIndexOf("<") > html.lastIndexOf(">");
  }

  finish(): string {
    return this.html
      .replace(/<p>(?:[\s\0]|<br>)*<\/p>\n?/g, (empty) => (empty.includes(SPLIT) ? "" : empty))
      .replaceAll(SPLIT, "");
  }
}

/** Puts each shortcode's HTML in place of its markers, innermost first. `isSanitized` says that the author is not trusted. */
export async function fillShortcodes(html: string, render: Render, isSanitized: boolean): Promise<string> {
  const outer: { number: number; output: Output }[] = [];
  let output = new Output();
  let copied = 0;

  for (const match of html.matchAll(MARKERS)) {
    const [number, kind] = [Number(match[1]), match[2] as MarkerKind];
    output.add(html.slice(copied, match.index));
    copied = match.index + match[0].length;
    const pair = outer.at(-1);
    if (kind === "open") {
      outer.push({ number, output });
      output = new Output();
    } else if (kind === "single") place(await render(number, undefined), output, isSanitized);
    else if (pair?.number === number) {
      const inner = output.finish().trim();
      output = pair.output;
      outer.pop();
      place(await render(number, inner), output, isSanitized);
    }
  }
  output.add(html.slice(copied));
  // Markdown has dropped the closing marker of any pair that is left, as it does with a table's extra cells.
  return [...outer.map((pair) => pair.output), output].map((part) => part.finish()).join("");
}

function place(html: string, output: Output, isSanitized: boolean): void {
  if (output.inTag) output.html += escapeHtml(forAttribute(htmlToText(html), isSanitized));
  else if (output.inParagraph && BLOCK.test(html)) output.html += `${SPLIT}</p>\n${html}\n<p>${SPLIT}`;
  else output.html += html;
}

/** The sanitizer has seen only the marker, so the text must not complete a scheme such as `javascript:`. */
function forAttribute(text: string, isSanitized: boolean): string {
  return isSanitized && !/^(?:https?|mailto):/.test(text) ? text.replaceAll(":", "%3A") : text;
}
