import { decodeUrl } from "../text/urls.ts";

export interface Wikilink {
  /** `""` for a heading of the same page. */
  target: string;
  heading: string;
  label: string | undefined;
  embed: boolean;
  /** What a reader sees. */
  text: string;
}

const SCHEME = "wiki:";

export function parseWikilink(written: string): Wikilink {
  const embed = written.startsWith("!");
  // Inside a table the bar has to be escaped.
  const [link = "", ...labels] = written.slice(embed ? 3 : 2, -2).split(/\\?\|/);
  const [target = "", ...headings] = link.split("#").map((part) => part.trim());
  const label = labels.join("|").trim() || undefined;
  // Obsidian's `#^block` marks a paragraph, which has no id on the page.
  const heading = headings.at(-1)?.replace(/^\^.*/, "") ?? "";
  return { target, heading, label, embed, text: label ?? [target, heading].filter(Boolean).join(" › ") };
}

export function wikiUrl(written: string): string {
  return SCHEME + encodeURIComponent(Buffer.from(written).toString());
}

/** The wikilink as its author wrote it, or undefined for any other URL. */
export function writtenWikilink(url: string): string | undefined {
  return url.startsWith(SCHEME) ? decodeUrl(url.slice(SCHEME.length)) : undefined;
}
