import fs from "node:fs";
import { relativePath, statOf } from "../../output/files.ts";
import { MAX_SOURCE_BYTES, tooLarge } from "../../source/limits.ts";
import { readSource } from "../../source/read.ts";
import type { Source } from "../../source/types.ts";
import { isMarkdownFile } from "../../text/file-names.ts";

/** `text` is the file as Eleventy has read it, which is always as UTF-8. A virtual template is empty here. */
export function loadSource(inputPath: string, text?: string): Source {
  const file = relativePath(".", inputPath);
  if (text && isFaithful(text)) return readSource(text, file);
  const size = statOf(inputPath)?.size ?? 0;
  if (size > MAX_SOURCE_BYTES) return { ...emptySource(file), problems: [tooLarge(file, size)] };
  return size > 0 ? readSource(fs.readFileSync(inputPath), file) : emptySource(file);
}

/** Of a template that is not Markdown, only front matter that Eleventy reads as well counts. */
export function loadTemplateSource(inputPath: string, text: string | undefined): Source {
  if (isMarkdownFile(inputPath)) return loadSource(inputPath, text);
  const source = /\.(html|njk|liquid)$/.test(inputPath) ? loadSource(inputPath, text) : undefined;
  return source?.conventional ? source : emptySource(relativePath(".", inputPath));
}

/** What the site's own preprocessors have made of the body counts, where Eleventy has split the file rightly. */
export function withBody(source: Source, content: unknown): Source {
  if (!source.conventional || typeof content !== "string") return source;
  // Eleventy keeps its copy, so ours can go.
  if (content === source.body) return { ...source, body: content };
  const isRefused = source.problems.some(({ kind }) => kind === "limit");
  return isRefused ? source : { ...source, body: content.replace(/\r\n?/g, "\n") };
}

/** Other encodings leave one of these two characters. A long text may be over the limit in bytes. */
function isFaithful(text: string): boolean {
  return text.length * 3 <= MAX_SOURCE_BYTES && !text.includes("\uFFFD") && !text.includes("\0");
}

function emptySource(file: string): Source {
  return readSource("", file);
}
