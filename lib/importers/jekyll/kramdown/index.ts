import type MarkdownIt from "markdown-it";
import { abbreviations } from "./abbreviations.ts";
import { attributeLists } from "./attribute-lists.ts";
import { extensions } from "./extensions.ts";
import { strictFences } from "./fences.ts";
import { gfmIds, kramdownIds, unspacedHeadings } from "./headings.ts";
import { htmlBlocks } from "./html-blocks.ts";
import { lineBreaks } from "./line-breaks.ts";
import { shallowSublists } from "./lists.ts";
import { doubleDollars } from "./math.ts";
import { tables } from "./tables.ts";

export interface KramdownSettings {
  /** `"GFM"`, which is Jekyll's default, or `"kramdown"`. */
  input?: string;
  autoIds?: boolean;
  hardWrap?: boolean;
}

/** The forms of kramdown that CommonMark lacks or reads in another way. */
export function kramdownDialect(md: MarkdownIt, settings: KramdownSettings = {}): void {
  const { input = "GFM", autoIds = true, hardWrap = false } = settings;
  const isGfm = input.toLowerCase() !== "kramdown";
  md.use(attributeLists).use(extensions).use(htmlBlocks).use(tables).use(doubleDollars);
  md.use(shallowSublists).use(lineBreaks);
  md.use(isGfm ? gfmIds : kramdownIds, autoIds).use(abbreviations);
  if (!isGfm) md.use(unspacedHeadings).use(strictFences);
  if (isGfm && hardWrap) md.set({ breaks: true });
}
