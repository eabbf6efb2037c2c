import { textOf } from "../../../source/values.ts";
import type { Data } from "../../config-file.ts";

/** A plugin's tag as a shortcode, which a file in `_theme/shortcodes/` can define. */
export function shortcodeFor(name: string, written: string): string {
  if (/^end./.test(name)) return `{{< /${name.replace(/^end_?/, "")} >}}`;
  return `{{< ${name} ${written}`.trimEnd() + " >}}";
}

/** The same for an include that only the old theme's gem has. Those of popular themes become Almanac's own. */
export function shortcodeForInclude(file: string, params: Data): string {
  const name = file.replace(/\.\w+$/, "");
  const { id, provider, image_path: src, alt, caption } = params;
  if (name === "toc") return "";
  if (name === "embed/youtube") return withParams("youtube", { id });
  if (name === "video" && (provider === "youtube" || provider === "vimeo"))
    return withParams(provider, { id });
  return name === "figure" && src ? withParams(name, { src, alt, caption }) : withParams(name, params);
}

function withParams(name: string, params: Data): string {
  const pairs = Object.entries(params).flatMap(([key, value]) => {
    const text = textOf(value);
    return text === undefined ? [] : `${key}="${text.replaceAll('"', '\\"')}"`;
  });
  return `{{< ${[name, ...pairs].join(" ")} >}}`;
}

/** Shortcodes that are meant as text. */
export function escapeShortcodes(text: string): string {
  return text.replace(/\{\{([<%])(?!\s*\/\*)([^{}]*)([>%])\}\}/g, "{{$1/*$2*/$3}}");
}
