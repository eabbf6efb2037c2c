import { decodeUrl } from "../text/urls.ts";

export interface Wikilink {
  /** All that stands before the label. A file's name may hold a `#`. */
  name: string;
  /** `""` for a heading of the same page. */
  target: string;
  /** A heading, or a block's `^id`. */
  heading: string;
  label: string | undefined;
  embed: boolean;
  /** What a reader sees. */
  text: string;
}

const SCHEME = "wiki:";
const NOT_A_NAME = [
  // Numbers, but not the date of a daily note.
  /^(?!\d{4}-\d\d)\P{L}+$/u,
  // `x[[i]]` and `[[a, b]]`.
  /^[a-z]$|^\w(?:\s*[,;]\s*\w+)+$/,
  // `[[:alpha:]]`, `[["a"]]`, `[[$a == b]]` and `[[gnu::pure]]`.
  /^[-:$"'!]|[=<>{}\\]|::/,
];

export function parseWikilink(written: string): Wikilink {
  const embed = written.startsWith("!");
  // Inside a table the bar has to be escaped.
  const [link = "", ...labels] = written.slice(embed ? 3 : 2, -2).split(/\\?\|/);
  const [target = "", ...headings] = link.split("#").map((part) => part.trim());
  const label = labels.join("|").trim() || undefined;
  const heading = headings.at(-1) ?? "";
  return { name: link.trim(), target, heading, label, embed, text: label ?? textFor(target, heading) };
}

/** What a reader sees of a wikilink that has no label. */
export function textFor(target: string, heading: string): string {
  return [target, isBlockId(heading) ? "" : heading].filter(Boolean).join(" › ");
}

export function isBlockId(fragment: string): boolean {
  return fragment.startsWith("^");
}

/** What stands for a wikilink that finds nothing: its label, or all of it where it may be code or a formula. */
export function textForMissing(written: string): string {
  const { name, target, embed, text } = parseWikilink(written);
  // The label of a picture may be its size.
  if (embed) return /\.\w+$/.test(target) ? name : text;
  return NOT_A_NAME.some((pattern) => pattern.test(target)) || /^\[\[\s.*\s\]\]$/.test(written)
    ? written
    : text;
}

export function wikiUrl(written: string): string {
  return SCHEME + encodeURIComponent(Buffer.from(written).toString());
}

/** The wikilink as its author wrote it, or undefined for any other URL. */
export function writtenWikilink(url: string): string | undefined {
  return url.startsWith(SCHEME) ? decodeUrl(url.slice(SCHEME.length)) : undefined;
}
