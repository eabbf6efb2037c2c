import MarkdownIt from "markdown-it";
import { readText } from "./arguments.ts";

let parser: MarkdownIt | undefined;

/** The results are printed unescaped, so raw HTML in the input has to stay text. */
export function plainMarkdown(): MarkdownIt {
  return (parser ??= new MarkdownIt({ html: false }));
}

export function markdownify(markdown: string | null | undefined): string {
  return plainMarkdown().render(readText("markdownify", markdown)).trimEnd();
}

/** With no paragraph around the result. */
export function markdownifyInline(markdown: string | null | undefined): string {
  return plainMarkdown().renderInline(readText("markdownifyInline", markdown));
}
