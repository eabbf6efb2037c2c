import { escapeHtml } from "../../../html/escape.ts";
import { textOf } from "../../../source/values.ts";
import type { Data } from "../../data.ts";
import { writeShortcode, type Argument } from "../../shortcodes.ts";

/** A plugin's tag as a shortcode, which a file in `_theme/shortcodes/` can define. */
export function shortcodeFor(name: string, written: string): string {
  if (/^end./.test(name)) return writeShortcode(`/${name.replace(/^end_?/, "")}`);
  return `{{< ${name} ${written}`.trimEnd() + " >}}";
}

/**
 * The same for an include that only the old theme's gem has. Those of popular themes become Almanac's own.
 * Minimal Mistakes' entry in a list takes the variable `post`.
 */
export function shortcodeForInclude(file: string, params: Data, post: Data): string {
  const name = file.replace(/^\/|\.\w+$/g, "");
  const { id, provider, image_path: src, alt, caption } = params;
  if (name === "toc") return "";
  if (name === "archive-single" && post.url) {
    const [url, title] = [post.url, post.title ?? post.url].map((value) => escapeHtml(textOf(value) ?? ""));
    return `\n<p><a href="${url}">${title}</a></p>\n`;
  }
  if (name === "embed/youtube") return withParams("youtube", { id });
  if (name === "video" && (provider === "youtube" || provider === "vimeo"))
    return withParams(provider, { id });
  return name === "figure" && src ? withParams(name, { src, alt, caption }) : withParams(name, params);
}

function withParams(name: string, params: Data): string {
  const args = Object.entries(params).flatMap(([key, value]): Argument[] => {
    const text = textOf(value);
    return text === undefined ? [] : [[key, text]];
  });
  return writeShortcode(name, args);
}

/** Shortcodes that are meant as text. */
export function escapeShortcodes(text: string): string {
  return text.replace(/\{\{([<%])(?!\s*\/\*)([^{}]*)([>%])\}\}/g, "{{$1/*$2*/$3}}");
}
