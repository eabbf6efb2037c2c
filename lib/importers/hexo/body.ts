import { warning } from "../../problems.ts";
import { valueAt } from "../data.ts";
import type { ImportedPage } from "../types.ts";
import type { LinkTargets } from "./built-in-tags.ts";
import type { Config } from "./config.ts";
import { mendLines } from "./lines.ts";
import { translateTags } from "./tags.ts";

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
  return { ...page, source: { ...source, body, problems }, tagSyntaxes: hasTags ? ["shortcode"] : [] };
}
