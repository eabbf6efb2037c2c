/** One use of a shortcode that the theme defines. */
export interface Shortcode {
  name: string;
  args: string[];
  params: Record<string, string>;
  line: number;
  /** Its opening tag and, for a pair, its closing tag. */
  written: string;
  closer?: string;
  /** The text between the tags of a pair. */
  raw?: string;
}

export type MarkerKind = "single" | "open" | "close";

/**
 * While its page is parsed, a shortcode is a marker with its number. A marker is a plain word, so it survives in a link's
 * destination, in an attribute, in the site's template engine and in the sanitizer.
 */
export function marker(number: number, kind: MarkerKind): string {
  return `almanacshortcode${number}${kind}`;
}

/** To Markdown an empty comment is punctuation within a line, and at the start of one it makes the line a block. */
export const SEPARATOR = "<!---->";
export const MARKERS = /(?:<!---->)?almanacshortcode(\d+)(single|open|close)(?:<!---->)?/g;

export function withoutMarkers(text: string): string {
  return text.replace(MARKERS, "");
}

/** Puts the tags back in place of their markers. */
export function withTags(markdown: string, shortcodes: readonly Shortcode[]): string {
  if (shortcodes.length === 0) return markdown;
  return markdown.replace(MARKERS, (whole, number: string, kind: MarkerKind) => {
    const shortcode = shortcodes[Number(number)];
    return (kind === "close" ? shortcode?.closer : shortcode?.written) ?? whole;
  });
}
