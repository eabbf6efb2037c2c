import { firstParagraph } from "../html/summary.ts";
import { htmlToText } from "../html/text.ts";
import { readText } from "./arguments.ts";
import { isCollectionItem, isEntry } from "./fields.ts";
import { plainMarkdown } from "./markdownify.ts";

/** The first paragraph of prose: Markdown gives Markdown, HTML gives HTML, and an entry its `summary`. */
export function summary(source: string | object | null | undefined): string {
  if (isEntry(source)) return source.summary;
  const text = readText(
    "summary",
    isCollectionItem(source) ? source.content : source,
    "text or an entry",
  ).trim();
  const isHtml = text.startsWith("<") && (text.endsWith(">") || text.includes("</p>"));
  return isHtml ? firstParagraph(text) : firstMarkdownParagraph(text);
}

function firstMarkdownParagraph(markdown: string): string {
  const tokens = plainMarkdown().parse(markdown, {});
  const prose = tokens.find(({ children }, index) => {
    const opening = tokens[index - 1];
    if (opening?.type !== "paragraph_open" || opening.level > 0) return false;
    const words = (children ?? []).filter(({ type }) => type !== "image").map(({ content }) => content);
    return htmlToText(words.join("")) !== "";
  });
  return prose?.content ?? "";
}
