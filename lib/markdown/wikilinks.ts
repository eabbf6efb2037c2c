import type MarkdownIt from "markdown-it";
import type { StateInline } from "markdown-it";
import { escapeHtml } from "../html/escape.ts";
import { mediaKind } from "../links/media.ts";
import { parseWikilink, wikiUrl } from "../links/wikilink.ts";
import { tableWikilinks } from "./table-wikilinks.ts";

const WIKILINK = /!?\[\[([^[\]\n]{1,500})\]\](?!\()/y;

/** `[[Page]]` and `![[image.png]]`. They point at a `wiki:` URL until the site's pages are known. */
export function wikilinks(md: MarkdownIt): void {
  md.inline.ruler.before("link", "almanac_wikilink", readWikilink);
  md.use(tableWikilinks);
  md.renderer.rules.wikilink = (tokens, index) => render(tokens[index]!.content);
}

function readWikilink(state: StateInline, silent: boolean): boolean {
  WIKILINK.lastIndex = state.pos;
  const match = WIKILINK.exec(state.src);
  if (!match?.[1]?.trim() || WIKILINK.lastIndex > state.posMax) return false;
  // `[[1]]` is a citation when `[1]` is defined, and no link may sit inside another.
  const { references } = state.env as { references?: object };
  const isCitation = references && Object.hasOwn(references, state.md.utils.normalizeReference(match[1]));
  // A silent call comes from a link that looks for the end of its label.
  const inLink = silent || (state as StateInline & { linkLevel: number }).linkLevel > 0;
  if (isCitation || (inLink && !match[0].startsWith("!"))) return false;

  if (!silent) state.push("wikilink", "", 0).content = match[0];
  state.pos += match[0].length;
  return true;
}

function render(written: string): string {
  const { name, target, label, embed, text } = parseWikilink(written);
  const url = escapeHtml(wikiUrl(written));
  const kind = embed ? (mediaKind(target) ?? mediaKind(name)) : undefined;
  if (kind === "audio" || kind === "video") return `<${kind} controls src="${url}"></${kind}>`;
  if (kind !== "image") return `<a href="${url}">${escapeHtml(text)}</a>`;

  const [, alt = "", width, height] = /^(.*?)(?:(?:^|\|)(\d+)(?:x(\d+))?)?$/.exec(label ?? "") ?? [];
  const size = (width ? ` width="${width}"` : "") + (height ? ` height="${height}"` : "");
  return `<img src="${url}" alt="${escapeHtml(alt)}"${size}>`;
}
