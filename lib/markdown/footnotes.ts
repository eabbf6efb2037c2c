import type MarkdownIt from "markdown-it";
import footnote from "markdown-it-footnote";
import { hasRule } from "./syntax.ts";

export function footnotes(md: MarkdownIt): void {
  if (hasRule(md.block.ruler, "footnote_def")) return;
  // A site may style footnotes here and add the plugin only to the instance that it sets itself.
  const siteRules = { ...md.renderer.rules };
  md.use(footnote);
  Object.assign(md.renderer.rules, siteRules);
}
