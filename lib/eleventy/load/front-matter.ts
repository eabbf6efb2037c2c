import { load } from "js-yaml";
import { DateTime } from "luxon";
import { isInside } from "../../output/files.ts";
import { ProblemError, warning, type Problem } from "../../problems.ts";
import { isFileDateWord } from "../../source/dates.ts";
import { checkData, MAX_FRONT_MATTER_BYTES } from "../../source/limits.ts";
import { termNames } from "../../source/terms.ts";
import type { Source } from "../../source/types.ts";
import { isRecord } from "../../source/values.ts";
import { isMarkdownFile } from "../../text/file-names.ts";
import { isForImporter } from "../imported.ts";
import { engineForAnyName } from "../internals/fence-words.ts";
import { internal } from "../internals/require.ts";
import { frontMatterEngine, type FrontMatterEngine } from "../internals/site-config.ts";
import { AUTO_LAYOUT, type Layouts } from "../layouts.ts";
import type { Data, EleventyConfig } from "../types.ts";
import { dropProtoKeys, fatalKeys } from "./fatal-keys.ts";
import { loadSource } from "./sources.ts";

/** How Eleventy came to read one page's front matter. */
export interface Parse {
  /** The keys that it took from the file. */
  data: Data;
  /** Without Almanac, the build would have stopped here. */
  rescued: boolean;
  /** A layout that the page names and the site lacks. */
  missingLayout?: string;
  /** Keys that were kept from Eleventy, which would have stopped at them. */
  droppedKeys?: string[];
}

/**
 * Keeps Eleventy from failing on bad front matter, so that Almanac can read it or report all problems together. Front
 * matter that Eleventy can read is not changed.
 */
export function rescueFrontMatter(
  config: EleventyConfig,
  layouts: Layouts | undefined,
  imports: boolean,
): Map<string, Parse> {
  const parses = new Map<string, Parse>();

  const wrap =
    (usual: FrontMatterEngine): FrontMatterEngine =>
    (text, options) => {
      const { filePath = "" } = options;
      if (
        imports &&
        !isLayoutFile(config, filePath) &&
        isLeftToImporter(() => usual(text, options), filePath)
      )
        return {};
      // Front matter over the limit is refused anyway, and would take long to parse.
      const isRefused = text.length > MAX_FRONT_MATTER_BYTES && isMarkdownFile(filePath);
      const parse: Parse = isRefused
        ? { data: {}, rescued: true }
        : attempt(() => usual(text, options), filePath);
      if (!isMarkdownFile(filePath) || !isRecord(parse.data) || parse.data instanceof Promise)
        return parse.data;
      if (!isLayoutFile(config, filePath)) mend(parse, filePath, config, layouts);
      parses.set(filePath, parse);
      return parse.data;
    };
  const json = frontMatterEngine(config, "json") ?? ((text: string): unknown => JSON.parse(text));
  const yaml = frontMatterEngine(config, "yaml") ?? ((text: string): unknown => load(text));
  const toml = frontMatterEngine(config, "toml");
  const unknown = (name: string): FrontMatterEngine =>
    wrap(() => {
      throw new Error(`gray-matter engine "${name}" is not registered`);
    });
  config.setFrontMatterParsingOptions({
    engines: { yaml: wrap(yaml), json: wrap(json), toml: toml ? wrap(toml) : unknown("toml") },
    parsers: engineForAnyName(unknown),
  });
  return parses;
}

/** The same for a date. */
export function rescueDate(value: unknown, inputPath: string, parses: Map<string, Parse>): Date | undefined {
  if (!isMarkdownFile(inputPath) || isReadableDate(value)) return undefined;
  const parse = parses.get(inputPath);
  if (parse) parse.rescued = true;
  return UNREAD_DATE;
}

/** Stands in for a date that Eleventy cannot read, until Almanac has read it. */
export const UNREAD_DATE = new Date(0);

/** Eleventy must see none of another generator's front matter, whose keys mean other things. */
function isLeftToImporter(parse: () => unknown, inputPath: string): boolean {
  try {
    return isForImporter(inputPath, { ...(parse() as Data) });
  } catch {
    return isForImporter(inputPath, {});
  }
}

function attempt(parse: () => unknown, inputPath: string): Parse {
  try {
    return { data: (parse() ?? {}) as Data, rescued: false };
  } catch (cause) {
    const { frontMatter, problems } = loadSource(inputPath);
    if (isMarkdownFile(inputPath)) return { data: { ...frontMatter }, rescued: true };
    const errors = problems.filter(({ severity }) => severity === "error");
    throw errors.length > 0 ? new ProblemError(errors) : cause;
  }
}

function mend(parse: Parse, inputPath: string, config: EleventyConfig, layouts: Layouts | undefined): void {
  if (checkData(parse.data, inputPath)) {
    // Eleventy would copy out every alias.
    Object.assign(parse, { data: {}, rescued: true });
    return;
  }
  const { data } = parse;
  dropProtoKeys(data);
  parse.droppedKeys = fatalKeys(data, internal(config, "freezeReservedData"));
  for (const key of parse.droppedKeys) delete data[key];
  if (data.tags && typeof data.tags !== "string" && !Array.isArray(data.tags))
    data.tags = termNames(data.tags);

  const { layout } = data;
  if (layouts && layout && !(typeof layout === "string" && layouts.exists(layout))) {
    parse.missingLayout = typeof layout === "string" ? layout : JSON.stringify(layout);
    data.layout = AUTO_LAYOUT;
  }
}

function isLayoutFile(
  { directories: { input, includes, layouts = includes } }: EleventyConfig,
  file: string,
): boolean {
  return layouts !== input && isInside(layouts, file);
}

function isReadableDate(value: unknown): boolean {
  if (!value || value instanceof Date || value.constructor?.name === "DateTime") return true;
  return (
    typeof value === "string" && (isFileDateWord(value) || DateTime.fromISO(value, { zone: "utc" }).isValid)
  );
}

export function droppedKeyWarning(key: string, { file, lineOf }: Source): Problem {
  const message = `"${key}" has a special meaning in Eleventy, so it is left out. Rename it or remove it.`;
  return warning("reserved-key", { file, line: lineOf(key) }, message);
}

/** One warning for each name. */
export function missingLayoutWarning(name: string, [first, ...others]: Source[]): Problem {
  const pages = others.length > 0 ? `this page and ${others.length} more use` : "this page uses";
  return warning(
    "layout",
    { file: first?.file, line: first?.lineOf("layout") },
    `the site has no layout "${name}", so ${pages} the theme. Remove "layout", or add that layout.`,
  );
}
