import type { Options } from "../options.ts";
import { notice, warning, type Problem } from "../problems.ts";
import { removeCommentsFromData } from "../source/comments-in-data.ts";
import { removeComments } from "../source/comments.ts";
import { FieldReader } from "../source/field-reader.ts";
import { readMath } from "../source/math.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import type { PageInput } from "./load-page.ts";

const FIX = 'Close it with "%%", or put the "%%" in backticks to show it.';

export interface UncommentedInput {
  input: PageInput;
  /** The page's data that held a comment, without it. */
  cleanData: Record<string, unknown>;
  /** The line of the file for a line that is counted from `bodyLine` in the new body. */
  fileLine: (line: number) => number;
  problems: Problem[];
}

const sameLine = (line: number): number => line;

/** Takes the `%%comments%%` out of a Markdown page, before anything else reads it. */
export function uncomment(input: PageInput, { markdown: settings, imported }: Options): UncommentedInput {
  const { source, themed, inherited, data } = input;
  const unchanged = { input, cleanData: {}, fileLine: sameLine, problems: [] };
  if (imported?.wasPublished) return unchanged;
  if (input.imported ? input.imported.isHtml : !isMarkdownFile(input.path)) return unchanged;

  const { file, bodyLine, frontMatter, asWritten, lineOf } = source;
  const math = readMath(new FieldReader(source, inherited)) || settings.math;
  const body = removeComments(source.body, { templates: settings.templates, math, hidesUnclosed: themed });
  const own = removeCommentsFromData(frontMatter, Object.keys(frontMatter));
  const shared = removeCommentsFromData(inherited, ["title", "description", "summary", "excerpt"]);
  const keys = [...Object.keys(own.changes), ...Object.keys(shared.changes)];
  if (keys.length === 0 && !source.body.includes("%%")) return unchanged;

  const at = (line: number): { file: string; line: number } => ({ file, line: bodyLine + line });
  const { closed, unclosed, literal } = body.lines;
  const problems: Problem[] = [];
  if (themed) {
    for (const key of [...own.unclosed, ...shared.unclosed]) {
      const message = `a "%%" comment in ${key} is never closed, so the rest of the value is hidden. ${FIX}`;
      problems.push(warning("unclosed-comment", { file, line: lineOf(key) }, message));
    }
    if (unclosed !== undefined) {
      const message = `this "%%" comment is never closed, so the rest of the page is hidden. ${FIX}`;
      problems.push(warning("unclosed-comment", at(unclosed), message));
    }
    if (literal !== undefined) {
      const message = `"%%" is shown as text here. Put it in backticks, or close it with "%%" if it starts a comment.`;
      problems.push(notice("comment", at(literal), message));
    }
  } else if (keys[0] !== undefined || (closed ?? unclosed) !== undefined) {
    const place = keys[0] === undefined ? at(closed ?? unclosed ?? 0) : { file, line: lineOf(keys[0]) };
    const message = `the site renders this page itself, so its HTML may show this "%%" comment. Remove the comment, or let the theme render the page.`;
    problems.push(notice("comment", place, message));
  }

  return {
    input: {
      ...input,
      inherited: { ...inherited, ...shared.changes },
      source: {
        ...source,
        body: body.text,
        frontMatter: { ...frontMatter, ...own.changes },
        asWritten: asWritten && { ...asWritten, ...removeCommentsFromData(asWritten, keys).changes },
      },
    },
    cleanData: { ...(source.conventional ? {} : own.changes), ...removeCommentsFromData(data, keys).changes },
    fileLine: (line) => bodyLine + body.formerLine(line - bodyLine),
    problems,
  };
}
