const FENCE = /^([ \t>]*)(`{3,}(?![^`]*`)|~{3,})[ \t]*(.*)$/;
const LIST_ITEM = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t]/;
/** A fence may open on an item's first line. */
const FENCE_IN_ITEM = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t]+(`{3,}(?![^`]*`)|~{3,})/;

/**
 * Hexo cuts fenced code out before Markdown is parsed, so a fence holds at any indentation, and inside HTML. This
 * lines each up as CommonMark needs it. marked also takes any kind of space after a heading's `#`.
 */
export function mendLines(body: string): string {
  const lines = body.split("\n");
  let isInList = false;
  let isInHtml = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const [, prefix = "", fence, info = ""] = FENCE.exec(line) ?? [];
    const marks = fence ?? FENCE_IN_ITEM.exec(line)?.[1];
    if (/^\S/.test(line) || LIST_ITEM.test(line))
      isInList = LIST_ITEM.test(line) || (isInList && !marks && lines[index - 1]?.trim() !== "");
    if (!marks) {
      isInHtml =
        line.trim() !== "" && (isInHtml || /^ {0,3}<\/?(?:details|summary|div|p|center|br)\b/i.test(line));
      lines[index] = line.replace(/^(#{1,6})[\u00a0\u3000]/, "$1 ");
      continue;
    }

    const end = closerOf(lines, index, marks);
    if (end === undefined) break;
    if (fence) {
      const indent = isInList || prefix.includes(">") ? prefix : "";
      const code = prefix.includes(">") ? undefined : dedent(lines.slice(index + 1, end));
      code?.forEach((text, at) => (lines[index + 1 + at] = text && indent + text));
      lines[index] = (isInHtml ? "\n" : "") + indent + fence + withCaption(info);
      lines[end] = indent + fence;
    }
    [index, isInHtml] = [end, false];
  }
  return lines.join("\n");
}

function closerOf(lines: string[], opener: number, marks: string): number | undefined {
  for (let index = opener + 1; index < lines.length; index++) {
    const [, , fence, rest] = FENCE.exec(lines[index]!) ?? [];
    if (fence?.startsWith(marks) && rest === "") return index;
  }
  return undefined;
}

export function dedent(lines: string[]): string[] {
  const least = lines.reduce(
    (min, line) => (line.trim() ? Math.min(min, line.search(/[^ \t]/)) : min),
    Infinity,
  );
  return least === Infinity ? lines : lines.map((line) => line.slice(least));
}

/** After the language Hexo takes a caption, and then a link. Options in other tools' forms stay. */
function withCaption(info: string): string {
  const [language, ...words] = info.trim().split(/\s+/);
  if (words.length === 0 || /[={]|^\S+ \[/.test(info.replace(/https?:\S+/, ""))) return info;
  const link = words.findIndex((word, index) => index > 0 && /^(?:https?:\/)?\//.test(word));
  const caption = words.slice(0, link === -1 ? undefined : link).join(" ");
  return `${language} title="${caption.replaceAll('"', "'")}"`;
}
