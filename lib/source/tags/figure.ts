import { escapeHtml } from "../../html/escape.ts";
import { mayRunScript } from "../../text/urls.ts";
import { parseArguments, type Tag } from "./syntax.ts";

/** Braces too, as a template engine may still run on the page. */
function asText(text: string): string {
  return escapeHtml(text).replaceAll("{", "&#123;");
}

function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${asText(value)}"`))
    .join("");
}

function linked(html: string, href: string | undefined): string {
  return html && href && !mayRunScript(href) ? `<a${attributes({ href })}>${html}</a>` : html;
}

/** Hugo's `figure`, as HTML on one line. */
export function translateFigure({ rest }: Tag): string | undefined {
  const { named, positional } = parseArguments(rest);
  const src = named.get("src") ?? positional[0];
  if (!src) return undefined;
  const [title = "", caption = "", credit = ""] = ["title", "caption", "attr"].map((key) => named.get(key));
  const alt = named.get("alt") ?? (caption || title);
  const image = `<img${attributes({ src, alt, width: named.get("width"), height: named.get("height") })}>`;
  const words = [
    title && `<strong>${asText(title)}</strong>`,
    asText(caption),
    linked(asText(credit), named.get("attrlink")),
  ].filter(Boolean);
  const figcaption = words.length > 0 ? `<figcaption>${words.join(" ")}</figcaption>` : "";
  return `<figure${attributes({ class: named.get("class") })}>${linked(image, named.get("link"))}${figcaption}</figure>`;
}
