import MarkdownIt from "markdown-it";
import type { Options } from "../options.ts";
import { removeComments } from "../source/comments.ts";
import { shortHash } from "../text/hash.ts";
import { asides } from "./asides.ts";
import { autolinks } from "./autolinks.ts";
import { blockIds } from "./block-ids.ts";
import { callouts } from "./callouts.ts";
import { cjk } from "./cjk.ts";
import { code } from "./code.ts";
import { contents, fillContents } from "./contents.ts";
import { definitionLists } from "./definition-lists.ts";
import { emoji } from "./emoji.ts";
import { footnotes } from "./footnotes.ts";
import { headings } from "./headings.ts";
import { highlights } from "./highlights.ts";
import { imageSizes } from "./image-sizes.ts";
import { kramdown } from "./kramdown.ts";
import { math } from "./math.ts";
import { nesting } from "./nesting.ts";
import { createSanitizer } from "./sanitize.ts";
import { shortcuts } from "./shortcuts.ts";
import { spacedPaths } from "./spaced-paths.ts";
import type { PageContext } from "./syntax.ts";
import { tables } from "./tables.ts";
import { taskLists } from "./task-lists.ts";
import { typographer } from "./typographer.ts";
import { wikilinks } from "./wikilinks.ts";

export type Amendment = (md: MarkdownIt) => unknown;

export interface Parser {
  /**
   * Gives a page's HTML with its links as written and its code not yet coloured, so it depends on no other page.
   * `data` is what the site's own plugins find in `env`.
   */
  parse(markdown: string, page: PageContext & { source: string; data?: object }): string;
}

export function createParser(
  settings: Options["markdown"],
  amendments: readonly Amendment[] = [],
  dialect?: Amendment,
  showsComments = false,
): Parser {
  const md = new MarkdownIt({ html: true, linkify: true, breaks: settings.breaks });
  // Otherwise "setup.md" would link to a host in Moldova.
  md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // The site's plugins may rely on the rules that these replace.
  if (amendments.length === 0) md.use(shortcuts);
  // Shortcodes give indented HTML, which must not turn into code.
  if (settings.templates) md.disable("code");

  md.use(code, settings).use(tables).use(nesting).use(spacedPaths).use(autolinks).use(cjk);
  if (settings.wikilinks) md.use(wikilinks).use(highlights).use(blockIds);
  for (const amend of amendments) amend(md);
  // These come after the site's plugins, and each gives way where the site has added the same one.
  md.use(footnotes).use(taskLists).use(callouts).use(kramdown).use(headings).use(contents);
  md.use(math, settings);
  md.use(asides).use(definitionLists).use(imageSizes, settings);
  if (settings.emoji) md.use(emoji);
  if (settings.typographer) md.use(typographer);
  dialect?.(md);
  const sanitize = settings.sanitize ? createSanitizer() : undefined;

  return {
    parse(markdown, page) {
      // A feed shows several posts on one page, so each needs footnote ids of its own.
      const env = Object.assign({}, page.data, { almanacPage: page, docId: shortHash(page.source, 4) });
      // A page's own comments are gone by now, but its template tags may have brought in others.
      const math = page.math || settings.math;
      const text = showsComments
        ? markdown
        : removeComments(markdown, { ...settings, math, hidesUnclosed: false }).text;
      const rendered = md.render(text, env);
      const html = sanitize?.(rendered, page.file) ?? rendered;
      return fillContents(html, page.word("contents") ?? "");
    },
  };
}
