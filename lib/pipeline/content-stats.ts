import { outlineOf, type Toc } from "../html/outline.ts";
import { summarizeHtml, type Summary, type WrittenSummary } from "../html/summary.ts";
import { visibleText } from "../html/text.ts";
import type { ContentCache } from "../output/cache.ts";
import { countWords, type WordCounts } from "../text/words.ts";

/** What lists and layouts show of a page's HTML. */
export interface ContentStats {
  summary: Summary;
  counts: WordCounts;
  toc: Toc;
}

export function computeStats(html: string, written: WrittenSummary, cache: ContentCache): ContentStats {
  const key = cache.keyOf("stats", written.summary ?? "", written.description ?? "", html);
  const stored = cache.get(key);
  if (stored) return JSON.parse(stored) as ContentStats;

  const stats = {
    summary: summarizeHtml(html, written),
    counts: countWords(visibleText(html)),
    toc: outlineOf(html),
  };
  cache.set(key, JSON.stringify(stats));
  return stats;
}
