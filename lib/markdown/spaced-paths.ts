import type MarkdownIt from "markdown-it";
import { MEDIA_EXTENSIONS } from "../links/media.ts";

const ENDINGS = ["md", "markdown", "html", "pdf", ...MEDIA_EXTENSIONS].join("|");
const NAME = String.raw`(?:[^()<>"\n]|\([^()<>"\n]{0,50}\)){1,300}?`;
/** It has to end as a file's name does, so that "[sic](as he put it)" stays a sentence. */
const PATH = new RegExp(
  String.raw`${NAME}\.(?:${ENDINGS})(?:#[^()<>"\n]{1,200}?)?(?= *\)| +"| +=x?\d)`,
  "iy",
);

/** `[text](My Notes/First Steps.md)`, which CommonMark would leave as text. */
export function spacedPaths(md: MarkdownIt): void {
  const usual = md.helpers.parseLinkDestination;
  const parseLinkDestination: typeof usual = (text, start, max) => {
    const found = usual(text, start, max);
    const stopsAtSpace =
      found.ok && text[start - 1] === "(" && /^ +[^ "'()]|^ \(/.test(text.slice(found.pos, found.pos + 5));
    if (!stopsAtSpace) return found;
    PATH.lastIndex = start;
    const path = PATH.exec(text)?.[0];
    if (!path || PATH.lastIndex > max) return found;
    return { ...found, pos: PATH.lastIndex, str: md.utils.unescapeAll(path) };
  };
  Object.assign(md.helpers, { parseLinkDestination });
}
