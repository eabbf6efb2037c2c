import { error, warning } from "../problems.ts";
import { detached } from "../text/flatten.ts";
import { decode, fromUtf8, type Decoded } from "./decode.ts";
import { noFrontMatter, parseFrontMatter, type FrontMatter } from "./front-matter.ts";
import { frontMatterTooLarge, MAX_FRONT_MATTER_BYTES, MAX_SOURCE_BYTES, tooLarge } from "./limits.ts";
import { countLineBreaks, skipBlankLines } from "./lines.ts";
import { splitFrontMatter, type Split } from "./split.ts";
import type { Source } from "./types.ts";

function lineAt(text: string, offset: number): number {
  return countLineBreaks(text.slice(0, offset)) + 1;
}

function bodyOnly(file: string, { text, isPlain, problems }: Decoded): Source {
  return {
    file,
    frontMatter: {},
    hasFrontMatter: false,
    // Eleventy would take an opening rule for a fence.
    conventional: isPlain && !/^---(?!-)/.test(text),
    body: text,
    bodyLine: 1,
    lineOf: noFrontMatter().lineOf,
    problems,
  };
}

function readFrontMatter(text: string, { format, start, end, missing }: Split, file: string): FrontMatter {
  if (missing === "}" && end - start > MAX_FRONT_MATTER_BYTES)
    return noFrontMatter(frontMatterTooLarge(file));
  if (missing) {
    const place = { file, line: lineAt(text, skipBlankLines(text, 0)) };
    const message = `front matter is never closed. Add a line with "${missing}" after its last key.`;
    return noFrontMatter(error("front-matter", place, message));
  }
  if (!format) return noFrontMatter();
  return parseFrontMatter(
    { format, text: detached(text.slice(start, end)), line: lineAt(text, start) },
    file,
  );
}

/** Between two rules, `# Heading` parses as a comment, and other prose does not parse as keys. */
function isProse(block: string, { data, problems }: FrontMatter): boolean {
  if (problems.some(({ kind }) => kind === "front-matter")) return true;
  return problems.length === 0 && Object.keys(data).length === 0 && /^[ \t]*\n\s*#/.test(block);
}

/** `content` is the file's bytes, or their text where that is known to be UTF-8. */
export function readSource(content: Uint8Array | string, file: string): Source {
  if (content.length > MAX_SOURCE_BYTES) {
    return bodyOnly(file, { text: "", isPlain: false, problems: [tooLarge(file, content.length)] });
  }
  const decoded = typeof content === "string" ? fromUtf8(content) : decode(content, file);
  const { text } = decoded;
  const split = splitFrontMatter(text);
  if (!split) return bodyOnly(file, decoded);

  const frontMatter = readFrontMatter(text, split, file);
  const block = text.slice(split.start, split.end);
  if (!split.certain && isProse(block, frontMatter)) {
    // A rule has a blank line under it. Without one, the writer may have meant front matter.
    if (!/^[ \t]*\n/.test(block)) {
      const message =
        "the opening block has no keys, so it is shown as text. If it is front matter, give each line a key and a value.";
      decoded.problems.push(warning("front-matter", { file, line: lineAt(text, split.start) }, message));
    }
    return bodyOnly(file, decoded);
  }

  return {
    file,
    frontMatter: frontMatter.data,
    asWritten: frontMatter.asWritten,
    hasFrontMatter: true,
    conventional: decoded.isPlain && split.conventional,
    body: text.slice(split.bodyStart),
    bodyLine: lineAt(text, split.bodyStart),
    lineOf: frontMatter.lineOf,
    problems: decoded.problems.concat(frontMatter.problems),
  };
}
