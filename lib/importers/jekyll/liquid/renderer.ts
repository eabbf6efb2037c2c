import path, { posix } from "node:path";
import { Liquid, type TagToken, type Template } from "liquidjs";
import type MarkdownIt from "markdown-it";
import { isInside, readIfPresent, relativePath, statOf } from "../../../output/files.ts";
import { warning, type Problem } from "../../../problems.ts";
import { rangeAt } from "../../../source/ranges.ts";
import { textOf } from "../../../source/values.ts";
import { memoize } from "../../../text/memoize.ts";
import { encodePath } from "../../../text/urls.ts";
import { isOff } from "../../data.ts";
import { readPage } from "../../files.ts";
import type { Config } from "../config.ts";
import { createParser, htmlBlocksIn } from "../dialect.ts";
import type { Document } from "../documents.ts";
import { isInProject } from "../entries.ts";
import type { Site } from "../site.ts";
import { addFilters, printDate } from "./filters.ts";
import { withBraces } from "./lenient.ts";
import { shownAsText, TolerantParser, type Report } from "./parser.ts";
import { addTags } from "./tags.ts";
import { variablesOf, type Variables } from "./variables.ts";

const SHORTCODE = /\{\{<(?!\/\*)[^{}]*>\}\}/g;

/** Runs the Liquid of one site's documents. */
export class Renderer {
  readonly #config: Config;
  readonly #heldBack: ReadonlySet<string>;
  readonly #problems: Problem[];
  readonly #liquid: Liquid;
  readonly #parser: TolerantParser;
  readonly #variables: Variables;
  readonly #links: Map<string, string>;
  readonly #md: MarkdownIt;
  readonly #rendered = new Map<Document, string>();
  readonly #reported = new Set<string>();
  /** The documents that are being rendered, the innermost last. */
  readonly #open: { document: Document; isQuiet: boolean }[] = [];
  readonly #htmlIn = memoize((text: string) => htmlBlocksIn(text, this.#md), 10);
  readonly #parseFile = memoize((file: string) =>
    this.#parser.parse(this.#read(file) ?? "", relativePath(".", file)),
  );

  /** `heldBack` has the full paths of pages that no other may include. */
  constructor(config: Config, site: Site, heldBack: ReadonlySet<string>, problems: Problem[]) {
    this.#config = config;
    this.#heldBack = heldBack;
    this.#problems = problems;
    this.#md = createParser(config);
    this.#links = linksOf(site);
    this.#variables = variablesOf(config, site, (document, part) => this.#htmlOf(document, part));
    this.#liquid = new Liquid({
      globals: this.#variables.globals,
      timezoneOffset: config.timeZone,
      locale: "en-US",
      dateFormat: "%Y-%m-%d %H:%M:%S %z",
      jekyllWhere: true,
      outputEscape: (value: unknown) =>
        (value instanceof Date ? printDate(value, config.timeZone) : value) as string,
    });
    this.#parser = new TolerantParser(this.#liquid, this.#report);
    addFilters(this.#liquid, config, this.#md);
    addTags(this.#liquid, {
      templateOf: (name, isRelative) => this.#templateOf(name, isRelative),
      urlOf: (tag, target) => this.#urlOf(tag, target),
      isInMarkdown: (token) => this.#isInMarkdown(token),
    });
  }

  renderPage(document: Document): string {
    const { source, data } = document;
    if (isOff(data.render_with_liquid) || !/\{[{%]/.test(source.body)) return source.body;
    if (!this.#rendered.has(document)) {
      // A page may ask for its own content, as when it lists every page.
      this.#rendered.set(document, "");
      this.#rendered.set(document, this.#render(document, source.body, false));
    }
    return this.#rendered.get(document) ?? "";
  }

  /** For a file that is no page, and so can hold no shortcode. */
  renderFile(document: Document): string | undefined {
    const text = this.renderPage(document);
    const [missing] = text.match(SHORTCODE) ?? [];
    if (!missing) return text;
    const message = `this file needs "${missing.split(" ")[1]}" from the old theme or a plugin, so it is left out. Remove that tag.`;
    this.#problems.push(warning("liquid", { file: document.source.file }, message));
    return undefined;
  }

  renderQuietly(document: Document, template: string): string {
    return this.#render(document, template, true);
  }

  /** A document's body with its includes, or else its layout. */
  wholeTemplateOf({ source, data, extension }: Document): string {
    const { layouts_dir: layouts, includes_dir: includes } = this.#config.data;
    const fileIn = (folder: string, name: string): string => path.join(this.#config.source, folder, name);
    if (source.body.trim() !== "") {
      return source.body.replace(
        /\{%-?\s*include\s+([\w./-]+)\s*-?%\}/g,
        (tag, name: string) => this.#read(fileIn(textOf(includes) ?? "_includes", name)) ?? tag,
      );
    }
    const layout = [extension, ".html"]
      .map((ending) => fileIn(textOf(layouts) ?? "_layouts", `${textOf(data.layout)}${ending}`))
      .find((file) => this.#read(file));
    return layout ? readPage(layout).body : "";
  }

  #render(document: Document, template: string, isQuiet: boolean): string {
    this.#open.push({ document, isQuiet });
    try {
      const scope = { page: this.#variables.pageOf(document) };
      // Filters such as `where_exp` see only globals.
      const globals = { ...this.#variables.globals, ...scope };
      return withBraces(String(this.#liquid.renderSync(this.#parser.parse(template), scope, { globals })));
    } catch (thrown) {
      this.#report({ line: () => 1 }, shownAsText("the page", (thrown as Error).message));
      return template;
    } finally {
      this.#open.pop();
    }
  }

  readonly #report: Report = ({ file, line }, message) => {
    const { document, isQuiet } = this.#open.at(-1)!;
    const key = [file ?? document.file, message].join("\n");
    if (isQuiet || this.#reported.has(key)) return;
    this.#reported.add(key);
    const place = file
      ? { file, line: line() }
      : { file: document.source.file, line: document.source.bodyLine + line() - 1 };
    this.#problems.push(warning("liquid", place, message));
  };

  #htmlOf(document: Document, part: "content" | "excerpt"): string {
    const text = this.renderPage(document).replace(SHORTCODE, "").trimStart();
    const separator = document.data.excerpt_separator ?? this.#config.data.excerpt_separator ?? "\n\n";
    const wanted =
      part === "excerpt" && typeof separator === "string" ? (text.split(separator, 1)[0] ?? "") : text;
    // The excerpt's links may be defined further down.
    const definitions = wanted === text ? [] : (text.match(/^ {0,3}\[[^\][\n]+\]:.+$/gm) ?? []);
    return document.isMarkdown ? this.#md.render([wanted, ...definitions].join("\n\n")) : wanted;
  }

  #read(file: string): string | undefined {
    const isOwn =
      isInside(this.#config.source, file) && statOf(file)?.isFile() && isInProject(this.#config, file);
    return isOwn && !this.#heldBack.has(file)
      ? readIfPresent(file)
          ?.replace(/^\uFEFF/, "")
          .replaceAll("\r\n", "\n")
      : undefined;
  }

  #templateOf(name: string, isRelative: boolean): Template[] | undefined {
    const { source, data } = this.#config;
    const folder = isRelative
      ? path.dirname(this.#open.at(-1)!.document.file)
      : path.join(source, textOf(data.includes_dir) ?? "_includes");
    const file = path.join(folder, name);
    if (!isRelative && isInside(folder, file) && !statOf(file)) return undefined;
    if (this.#heldBack.has(file)) throw new Error("that page is held back");
    if (!isInside(folder, file) || this.#read(file) === undefined)
      throw new Error(`${relativePath(".", folder) || "."}/ has no such file`);
    return this.#parseFile(file);
  }

  /** Almanac's linker reports a target that is missing or held back. */
  #urlOf(tag: string, target: string): string {
    const name = tag === "link" ? target.replace(/^\//, "") : posix.basename(target);
    const url = this.#links.get(`${tag} ${name}`);
    return url === undefined ? `page:${encodePath(name)}` : encodePath(this.#config.baseurl + url);
  }

  #isInMarkdown({ input, begin }: TagToken): boolean {
    return this.#open.at(-1)!.document.isMarkdown && !rangeAt(this.#htmlIn(input), begin);
  }
}

/** URLs, by a tag and its argument. */
function linksOf({ documents, posts, files }: Site): Map<string, string> {
  // In a collections folder, a path starts at the collection.
  const shortPath = ({ path: name, collection }: Document): string =>
    name.slice(Math.max(0, name.indexOf(`_${collection}/`)));
  return new Map([
    ...documents.map((document) => [`link ${shortPath(document)}`, document.link] as const),
    ...documents.map(({ path: name, link }) => [`link ${name}`, link] as const),
    ...files.map(({ path: name, url }) => [`link ${name}`, url] as const),
    ...posts.map(({ path: name, link }) => [`post_url ${posix.parse(name).name}`, link] as const),
  ]);
}
