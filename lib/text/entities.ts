import { decodeHTMLStrict } from "entities";

const CODE_OR_ENTITY = /`[^`]*`|&#?\w{1,32};/g;

/** Decodes one line of text once. `AT&T` and `?a=1&copy=2` stay, and so does an entity in backticks. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(CODE_OR_ENTITY, (found) =>
    found.startsWith("`") ? found : decodeHTMLStrict(found).replace(/\p{Cc}/gu, " "),
  );
}

/** The same bytes as Nunjucks prints. */
const ESCAPES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

export function escapeText(text: string): string {
  return text.replace(/[&"'<>`\\]/g, (sign) => ESCAPES[sign] ?? `&#${sign.charCodeAt(0)};`);
}
