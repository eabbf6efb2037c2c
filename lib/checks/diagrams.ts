import type { Page } from "../graph/page.ts";
import { notice, type Problem } from "../problems.ts";
import { findBlocks } from "../source/blocks.ts";
import { lineCounter } from "../source/lines.ts";

const MERMAID_FENCE = /^[^\n`~]*(?:`{3,}|~{3,})[{. \t]*mermaid(?![\w#+-])/i;
const FIX = 'Run "npm install mermaid", and Almanac will use the full library.';

/** Diagrams that the small Mermaid bundle cannot draw. `usesSmallBundle` is called only if such a diagram exists. */
export function checkDiagrams(pages: readonly Page[], usesSmallBundle: (page: Page) => boolean): Problem[] {
  return pages.flatMap((page) => {
    const { markdown, themed, file, bodyLine, fileLine } = page;
    if (!themed || !/(?:```|~~~)[{. \t]*mermaid/i.test(markdown)) return [];
    const problems: Problem[] = [];
    const lineAt = lineCounter(markdown, bodyLine);
    for (const { kind, start, end } of findBlocks(markdown)) {
      const block = markdown.slice(start, end);
      const feature = kind === "code" && MERMAID_FENCE.test(block) ? missingFeature(block) : undefined;
      if (!feature) continue;
      const message = `the built-in Mermaid cannot draw ${feature}, so this diagram is shown as text. ${FIX}`;
      problems.push(notice("diagram", { file, line: fileLine(lineAt(start)) }, message));
    }
    return problems.length > 0 && usesSmallBundle(page) ? problems : [];
  });
}

function missingFeature(fence: string): string | undefined {
  const lines = fence
    .split("\n")
    .slice(1)
    .map((line) => line.replace(/^[\s>]+/, "").trimEnd())
    .filter((line) => line !== "" && !line.startsWith("%%"));
  // The diagram's kind comes after its own front matter and settings.
  const body = lines.slice(lines[0] === "---" ? lines.indexOf("---", 1) + 1 : 0);
  const first = body[body.findIndex((line) => line.endsWith("}%%")) + 1] ?? "";
  if (/^mindmap\b/.test(first)) return "a mind map";
  if (/^architecture\b/.test(first)) return "an architecture diagram";
  return body.some((line) => /\$\$.+\$\$/.test(line)) ? "a formula in a label" : undefined;
}
