import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { escapeHtml } from "../../html/escape.ts";
import { withoutMarkers } from "../../source/shortcodes/markers.ts";
import { textOf } from "../../source/values.ts";
import { recordOf } from "../data.ts";
import { headingIds } from "../heading-ids.ts";
import type { Config } from "./config.ts";
import { slugize } from "./slugize.ts";

/** The settings of the plugin that renders the site's Markdown. */
export interface Renderer {
  isMarked: boolean;
  breaks: boolean;
  smartypants: boolean;
  /** Of heading ids, as `slugize` takes it. */
  letterCase: unknown;
  /** The characters that older versions of the marked plugin spell in an id as they do in HTML. */
  entities?: RegExp;
}

export function rendererOf({ settings, packages }: Config): Renderer {
  const [marked, markdown] = [recordOf(settings.marked), recordOf(settings.markdown)];
  if (!packages["hexo-renderer-markdown-it"] || packages["hexo-renderer-marked"]) {
    return {
      isMarked: true,
      breaks: marked.breaks !== false && !packages["hexo-renderer-pandoc"],
      smartypants: marked.smartypants !== false,
      letterCase: marked.modifyAnchors,
      entities: entitiesOf(textOf(packages["hexo-renderer-marked"]) ?? ""),
    };
  }
  const { breaks, typographer } = recordOf(markdown.render);
  const letterCase = recordOf(markdown.anchors).case;
  return { isMarked: false, breaks: breaks !== false, smartypants: typographer !== false, letterCase };
}

function entitiesOf(version: string): RegExp | undefined {
  if (/^\D*[0-4]\./.test(version)) return /[&<>"']/g;
  return /^(?:\D*5|~?6\.0)\./.test(version) ? /[&<>"'/=]/g : undefined;
}

const ENTITIES = new Map(
  Object.entries({ "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "39", "/": "x2F", "=": "x3D" }),
);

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
function headingId(md: MarkdownIt, markdown: string, renderer: Renderer, entities?: RegExp): string {
  // The page's own tokens have had Almanac's typography.
  const tokens: Token[] = [];
  md.inline.parse(withoutMarkers(markdown), md, {}, tokens);
  const spelled = (text: string, signs?: RegExp): string =>
    signs ? text.replace(signs, (sign) => `&${ENTITIES.get(sign)};`) : text;
  const pieces = tokens.map(({ type, content }) => {
    if (type === "text") return spelled(renderer.smartypants ? curled(content) : content, entities);
    if (type.startsWith("math")) return `$${content}$`;
    return type === "text_special" || type === "code_inline" ? spelled(content, entities && /[&<>"']/g) : "";
  });
  // marked decodes entities before it strips tags, so `List<T>` loses its end, even in code.
  const text = renderer.isMarked ? pieces.join("").replace(/<(?!\s)[^<>]*(?:>|$)/g, "") : pieces.join("");
  return slugize(text, renderer.letterCase);
}

export function hexoDialect(md: MarkdownIt, renderer: Renderer): void {
  headingIds(md, () => {
    const counts = new Map<string, number>();
    return ({ content }, own) => {
      const id = own ?? headingId(md, content, renderer);
      const earlier = counts.get(id) ?? 0;
      counts.set(id, earlier + 1);
      return id && earlier > 0 ? `${id}-${renderer.isMarked ? earlier : earlier + 1}` : id;
    };
  });
  if (renderer.entities) md.core.ruler.push("almanac_older_ids", (state) => addOlderIds(state, renderer));
}

/** An id such as `Q-amp-A` is a second anchor, before its heading. */
function addOlderIds(state: StateCore, renderer: Renderer): void {
  const { md, tokens } = state;
  const taken = new Set(tokens.map((token) => token.attrGet("id")));
  state.tokens = tokens.flatMap((token, index) => {
    if (token.type !== "heading_open") return token;
    const markdown = tokens[index + 1]!.content;
    const id = headingId(md, markdown, renderer, renderer.entities);
    if (taken.has(id) || id === headingId(md, markdown, renderer)) return token;
    taken.add(id);
    const content = `<div id="${escapeHtml(id)}"></div>\n`;
    return [Object.assign(new state.Token("html_block", "", 0), { content }), token];
  });
}
