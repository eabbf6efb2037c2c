import MarkdownIt from "markdown-it";
import { escapeHtml } from "../../html/escape.ts";
import { warning } from "../../problems.ts";
import { countLineBreaks } from "../../source/lines.ts";
import { readOpening } from "../../source/opening.ts";
import type { Source } from "../../source/types.ts";
import { textOf } from "../../source/values.ts";
import type { ImportedPage } from "../types.ts";
import type { LinkTargets } from "./built-in-tags.ts";
import { valueAt, type Config } from "./config.ts";
import { headingId, rendererOf } from "./dialect.ts";
import { mendLines } from "./lines.ts";
import { translateTags } from "./tags.ts";

const plainParser = new MarkdownIt({ html: true });

/** Gives a page its body in Almanac's Markdown. */
export function importBody(page: ImportedPage, config: Config, targets: LinkTargets): ImportedPage {
  const { source } = page;
  const problems = [...source.problems];
  const hasTags =
    (source.frontMatter.disableNunjucks ?? valueAt(config.settings, "marked.disableNunjucks")) !== true;
  let body = page.isHtml ? source.body : mendLines(source.body);
  if (hasTags) {
    body = translateTags(body, {
      ...targets,
      data: source.frontMatter,
      line: source.bodyLine,
      warn: (line, message) => problems.push(warning("tag", { file: source.file, line }, message)),
    });
  }
  if (!page.isHtml) body = keepTitleId({ ...source, body }, config);
  return { ...page, source: { ...source, body, problems }, tagSyntaxes: hasTags ? ["shortcode"] : [] };
}

/** Almanac drops an opening heading that repeats the title, but there may be links to its id. */
function keepTitleId(source: Source, config: Config): string {
  const title = textOf(source.frontMatter.title);
  const [opening, heading] = /^\s*#[ \t](.*)/.exec(source.body) ?? [];
  if (!opening || !heading || readOpening(source, source.body, title).body === source.body)
    return source.body;
  const rest = source.body.slice(opening.length);
  const id = headingId(plainParser, heading, rendererOf(config));
  const anchor = `<div id="${escapeHtml(id)}"></div>${rest.startsWith("\n\n") ? "" : "\n"}`;
  // A page with no title needs the heading for one.
  return (title ? "\n".repeat(countLineBreaks(opening)) : `${opening}\n`) + anchor + rest;
}
