import {
  evalToken,
  Tag,
  Tokenizer,
  TypeGuards,
  type Context,
  type Liquid,
  type Parser,
  type TagToken,
  type Template,
  type TopLevelToken,
} from "liquidjs";
import { escapeHtml } from "../../../html/escape.ts";
import { countLineBreaks } from "../../../source/lines.ts";
import { translateHighlight } from "../../../source/tags/highlight.ts";
import { placementOf } from "../../../source/tags/placement.ts";
import { recordOf, type Data } from "../../data.ts";
import { escapeShortcodes, shortcodeForInclude } from "./shortcodes.ts";

/** What tags need to know of the site, and of the page that is being rendered. */
export interface TagHost {
  /** Undefined if the site has no such file. */
  templateOf: (name: string, isRelative: boolean) => Template[] | undefined;
  urlOf: (tag: string, target: string) => string;
  /** Whether Markdown is read where a tag stands. */
  isInMarkdown: (token: TagToken) => boolean;
}

type Rendering = Generator<unknown, string>;

const PARAMETER = /([\w-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.[\]-]+)/gs;
const MAX_INCLUDE_DEPTH = 50;

export function addTags(liquid: Liquid, host: TagHost): void {
  const render = (templates: Template[], context: Context): unknown =>
    liquid.renderer.renderTemplates(templates, context);
  const interpolate = (text: string, context: Context): unknown =>
    text.includes("{{") ? render(liquid.parse(text), context) : text;
  let depth = 0;

  class Include extends Tag {
    *render(context: Context): Rendering {
      const [, written = "", rest = ""] =
        /^((?:\{\{[^{}]*\}\}|\S)*)(.*)$/s.exec(this.token.args.trim()) ?? [];
      const name = String(yield interpolate(written, context));
      const include: Data = {};
      for (const [, key = "", value = ""] of rest.matchAll(PARAMETER)) {
        include[key] = /^["']/.test(value)
          ? value.slice(1, -1).replaceAll(`\\${value[0]}`, value.charAt(0))
          : yield evalToken(new Tokenizer(value).readValue(), context);
      }
      const templates = host.templateOf(name, this.name === "include_relative");
      if (!templates) return shortcodeForInclude(name, include, recordOf(context.getSync(["post"])));
      if (depth >= MAX_INCLUDE_DEPTH) throw new Error("it includes itself in an endless loop");
      context.push({ include });
      depth += 1;
      try {
        return String(yield render(templates, context));
      } finally {
        depth -= 1;
        context.pop();
      }
    }
  }

  class Link extends Tag {
    *render(context: Context): Rendering {
      return host.urlOf(this.name, String(yield interpolate(this.token.args.trim(), context)));
    }
  }

  /** The tokens up to a block's end tag, and that tag. */
  function takeBlock({ name }: TagToken, rest: TopLevelToken[]): [TopLevelToken[], TopLevelToken] {
    const end = rest.findIndex((token) => TypeGuards.isTagToken(token) && token.name === `end${name}`);
    if (end === -1) throw new Error("it is never closed");
    return [rest.splice(0, end), rest.shift()!];
  }

  class Raw extends Tag {
    readonly #text: string;

    constructor(token: TagToken, rest: TopLevelToken[], engine: Liquid) {
      super(token, rest, engine);
      this.#text = takeBlock(token, rest)[0]
        .map((each) => each.getText())
        .join("");
    }

    render(): string {
      return escapeShortcodes(this.#text);
    }
  }

  class Highlight extends Tag {
    readonly #templates: Template[];
    readonly #end: number;

    constructor(token: TagToken, rest: TopLevelToken[], engine: Liquid, parser: Parser) {
      super(token, rest, engine);
      const [tokens, closer] = takeBlock(token, rest);
      this.#templates = parser.parseTokens(tokens);
      this.#end = closer.end;
    }

    *render(context: Context): Rendering {
      const code = String(yield render(this.#templates, context));
      const { args, input, begin: start } = this.token;
      if (!host.isInMarkdown(this.token)) return codeElement(code, args);
      const rest = args.replace("mark_lines", "hl_lines");
      const tag = {
        syntax: "liquid",
        name: "highlight",
        rest,
        inside: rest,
        written: "",
        start,
        end: this.#end,
      } as const;
      const placement = placementOf(input, tag);
      // Jekyll drops the blank lines at each end, such as those that `raw` leaves.
      return translateHighlight(tag, code.replace(/^\n+|(?<!\n)\n+$/g, "\n"), placement, false);
    }
  }

  /** One that has its lines to itself leaves them blank, so that later lines keep their numbers. */
  class Comment extends Tag {
    readonly #blankLines: string;

    constructor(token: TagToken, rest: TopLevelToken[], engine: Liquid) {
      super(token, rest, engine);
      const { input, begin: start, file, trimLeft } = token;
      const { end } = takeBlock(token, rest)[1];
      const { indent, startsLine, endsLine } = placementOf(input, { start, end });
      const standsAlone = startsLine && endsLine && indent === "" && !trimLeft && !file;
      this.#blankLines = standsAlone ? "\n".repeat(countLineBreaks(input.slice(start, end))) : "";
    }

    render(): string {
      return this.#blankLines;
    }
  }

  class Gist extends Tag {
    *render(context: Context): Rendering {
      const [id = "", file] = String(yield interpolate(this.token.args, context))
        .trim()
        .split(/\s+/);
      const url = `https://gist.github.com/${id}.js${file ? `?file=${encodeURIComponent(file)}` : ""}`;
      return `<script src="${escapeHtml(url)}"></script>`;
    }
  }

  class Nothing extends Tag {
    render(): string {
      return "";
    }
  }

  for (const name of ["include", "include_cached", "include_relative"]) liquid.registerTag(name, Include);
  for (const name of ["link", "post_url"]) liquid.registerTag(name, Link);
  // Almanac's theme writes what these two do.
  for (const name of ["seo", "feed_meta"]) liquid.registerTag(name, Nothing);
  liquid.registerTag("comment", Comment);
  liquid.registerTag("gist", Gist);
  liquid.registerTag("raw", Raw);
  liquid.registerTag("highlight", Highlight);
  // These are LiquidJS's own, and would read files.
  for (const name of ["render", "layout", "block"]) Reflect.deleteProperty(liquid.tags, name);
}

function codeElement(code: string, args: string): string {
  const language = /[\w+#.-]+/.exec(args)?.[0] ?? "text";
  // A blank line would end the HTML around it, for Markdown.
  const text = escapeHtml(code.replace(/^\n+/, "").trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  return `<pre><code class="language-${language}">${text}\n</code></pre>`;
}
