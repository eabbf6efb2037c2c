import type { Page } from "../graph/page.ts";
import { error, type ProblemLog } from "../problems.ts";
import { maskCode } from "../source/code.ts";
import { countLineBreaks } from "../source/lines.ts";
import { awaitedPage } from "./internals/early-render.ts";

/** How Liquid and Nunjucks each say where they stopped. */
const PLACE = /(?:, file:\S+)?, line:(\d+), col:\d+|\(\S*(?: path)?\) \[Line (\d+), Column \d+\]/;

/** Runs the site's template engine on a page's Markdown, except its code. A failure leaves the Markdown unchanged. */
export async function runOnMarkdown(
  page: Page,
  run: (template: string) => Promise<string>,
  problems: ProblemLog,
): Promise<string> {
  const code = maskCode(page.markdown);
  try {
    return code.restore(await run(code.masked));
  } catch (thrown) {
    // render-order.ts runs it again, once that page is ready.
    if (awaitedPage(thrown)) throw thrown;
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    const [, liquidLine, nunjucksLine] = PLACE.exec(message) ?? [];
    const stopped = liquidLine ?? nunjucksLine;
    const above = code.restore(code.masked.split("\n", Number(stopped ?? 0)).join("\n"));
    const place = {
      file: page.file,
      line: stopped ? page.fileLine(page.bodyLine + countLineBreaks(above)) : undefined,
    };
    const reason = message.replace(PLACE, "").replace(/\s+/g, " ").trim();
    const fix = "Correct it, or put it in backticks to show it as text.";
    problems.addOnce([error("template-tag", place, `a template tag failed: ${reason}. ${fix}`)]);
    return page.markdown;
  }
}
