import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { withoutMarkers } from "../../source/shortcodes/markers.ts";
import { headingIds } from "../heading-ids.ts";
import { recordOf, type Config } from "./config.ts";
import { slugize } from "./slugize.ts";

/** The settings of the plugin that renders the site's Markdown. */
export interface Renderer {
  isMarked: boolean;
  breaks: boolean;
  smartypants: boolean;
  /** Of heading ids, as `slugize` takes it. */
  letterCase: unknown;
}

export function rendererOf({ settings, packages }: Config): Renderer {
  const [marked, markdown] = [recordOf(settings.marked), recordOf(settings.markdown)];
  if (!packages["hexo-renderer-markdown-it"] || packages["hexo-renderer-marked"]) {
    return {
      isMarked: true,
      breaks: marked.breaks !== false && !packages["hexo-renderer-pandoc"],
      smartypants: marked.smartypants !== false,
      letterCase: marked.modifyAnchors,
    };
  }
  const { breaks, typographer } = recordOf(markdown.render);
  const letterCase = recordOf(markdown.anchors).case;
  return { isMarked: false, breaks: breaks !== false, smartypants: typographer !== false, letterCase };
}

/** marked's rules, which are simpler than Almanac's. A curly quote or a dash stays in an id. */
function curled(text: string): string {
  return text
    .replace(/---?/g, (dashes) => (dashes.length === 3 ? "—" : "–"))
    .replaceAll("...", "…")
    .replace(/(?<![^-—/([{"\s])'/g, "‘")
    .replaceAll("'", "’")
    .replace(/(?<![^-—/([{‘\s])"/g, "“")
    .replaceAll('"', "”");
}

/** The id of a heading with this Markdown, before repeats are numbered. */
export function headingId(md: MarkdownIt, markdown: string, renderer: Renderer): string {
  // The page's own tokens have had Almanac's typography.
  const tokens: Token[] = [];
  md.inline.parse(withoutMarkers(markdown), md, {}, tokens);
  const pieces = tokens.map(({ type, content }) => {
    if (type === "text") return renderer.smartypants ? curled(content) : content;
    if (type.startsWith("math")) return `$${content}$`;
    return type === "text_special" || type === "code_inline" ? content : "";
  });
  // marked decodes entities before it strips tags, so `List<T>` loses its end, even in code.
  const text = renderer.isMarked ? pieces.join("").replace(/<(?!\s)[^<>]*(?:>|$)/g, "") : pieces.join("");
  return slugize(text, renderer.letterCase);
}

export function dialect(md: MarkdownIt, renderer: Renderer): void {
  headingIds(md, () => {
    const counts = new Map<string, number>();
    return ({ content }, own) => {
      const id = own ?? headingId(md, content, renderer);
      const earlier = counts.get(id) ?? 0;
      counts.set(id, earlier + 1);
      return id && earlier > 0 ? `${id}-${renderer.isMarked ? earlier : earlier + 1}` : id;
    };
  });
}
