import { shortHash } from "../text/hash.ts";

const GENERATOR = /<meta name="?generator"? content="?Almanac|<generator>Almanac</;

/** Names the file that carries it, so a copy that someone keeps elsewhere is not taken for the original. */
function previewMark(file: string): string {
  return `<!-- almanac preview ${shortHash(file)} -->\n`;
}

/** Pages of a build that holds drafts record themselves, in case the record of the output is lost. */
export function withPreviewMark(text: string, file: string): string {
  return /\.(html|xml)$/.test(file) ? text + previewMark(file) : text;
}

export function hasPreviewMark(text: string, file: string): boolean {
  return text.includes(previewMark(file).trim());
}

export function isMadeByAlmanac(text: string, file: string): boolean {
  return GENERATOR.test(text) || hasPreviewMark(text, file);
}
