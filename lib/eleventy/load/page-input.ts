import path from "node:path";
import { relativePath } from "../../output/files.ts";
import type { PageInput } from "../../pipeline/load-page.ts";
import { isFileDateWord } from "../../source/dates.ts";
import type { Source } from "../../source/types.ts";
import { isRecord } from "../../source/values.ts";
import { isMarkdownFile } from "../../text/file-names.ts";
import type { TextOf } from "../internals/input-cache.ts";
import type { Layouts } from "../layouts.ts";
import type { Data, TemplateData } from "../types.ts";
import type { EleventyVersion } from "../versions/index.ts";
import { UNREAD_DATE, type Parse } from "./front-matter.ts";
import { collectsAllPages } from "./pagination.ts";
import { needsEleventy, permalinkOf, writesHtml } from "./permalink.ts";
import { unparsedFrontMatter } from "./unparsed-front-matter.ts";

/** Global data of these names is about the site, though Eleventy hands it to every page. */
const SITE_WIDE_KEYS = ["title", "description", "image", "summary", "slug"];

/** What the loading of one template needs to know about the site. */
export interface LoadContext {
  input: string;
  version: EleventyVersion;
  /** Undefined when the theme is off. */
  layouts: Layouts | undefined;
  parses: ReadonlyMap<string, Parse>;
  textOf: TextOf;
  /** The top-level keys of global data. */
  globalNames: Set<string>;
  siteParsesDates: boolean;
}

/** Turns one of Eleventy's templates into what a build takes in. */
export function pageInputOf(data: TemplateData, source: Source, context: LoadContext): PageInput {
  const { inputPath } = data.page;
  const isMarkdown = isMarkdownFile(inputPath);
  const parsed = context.parses.get(inputPath)?.data ?? {};
  // Eleventy has seen no front matter in a file that it cannot split.
  const seen = source.conventional ? data : { ...data, ...unparsedFrontMatter(source) };
  const role = isRepoFile(inputPath, source) ? "repoFile" : isList(data) ? "list" : undefined;
  const themed = isMarkdown && !role && isThemed(seen, source, context.layouts);
  const permalink = permalinkOf(seen, source);

  return {
    source: withValues(source, changedBySite(data, parsed, context)),
    path: relativePath(context.input, inputPath),
    themed,
    hasThemeLook: !themed && hasThemeLook(seen, isMarkdown, context.layouts),
    permalink: themed && !needsEleventy(permalink) ? permalink : undefined,
    inherited: inheritedBy(data, parsed, context),
    globalNames: context.globalNames,
    data,
    role,
  };
}

/** Front matter that Eleventy has not seen takes the page out of the theme, as by naming a layout of the site's. */
export function optsOutUnparsed(
  { source, themed, data }: PageInput,
  { layouts, parses }: LoadContext,
): boolean {
  if (themed || !layouts || source.conventional || !source.hasFrontMatter) return false;
  if (parses.has((data as TemplateData).page.inputPath)) return false;
  const { layout } = source.frontMatter;
  if (typeof layout === "string" && layout !== "") return layouts.exists(layout);
  return layouts.makesThemed(data.layout);
}

/** The same once the page's computed data is known. */
export function withComputedData(
  input: PageInput,
  data: TemplateData,
  computed: Data | undefined,
): PageInput {
  const keys = Object.keys(computed ?? {}).filter((key) => data[key] !== undefined && data[key] !== "");
  return {
    ...input,
    data,
    source: withValues(input.source, Object.fromEntries(keys.map((key) => [key, data[key]]))),
  };
}

function isThemed(data: Data, source: Source, layouts: Layouts | undefined): boolean {
  if (!layouts || "pagination" in data || data.templateEngineOverride !== undefined) return false;
  const isMissing = !source.conventional && typeof data.layout === "string" && !layouts.exists(data.layout);
  return (isMissing || layouts.makesThemed(data.layout)) && writesHtml(data.permalink);
}

/** A Markdown page with its own template engine keeps that engine and its URL, but still needs the theme's layout. */
export function needsLook(data: Data, isMarkdown: boolean, layouts: Layouts): boolean {
  return (
    isMarkdown &&
    layouts.themesByDefault &&
    data.layout === undefined &&
    data.templateEngineOverride !== undefined &&
    !("pagination" in data)
  );
}

function hasThemeLook(data: Data, isMarkdown: boolean, layouts: Layouts | undefined): boolean {
  if (!layouts || !writesHtml(data.permalink)) return false;
  return (
    needsLook(data, isMarkdown, layouts) || (typeof data.layout === "string" && layouts.isTheme(data.layout))
  );
}

/** A README, a licence or the like at the project's root. */
function isRepoFile(inputPath: string, source: Source): boolean {
  const { dir, name } = path.parse(path.normalize(inputPath));
  return dir === "" && /^[A-Z][A-Z\d_-]+$/.test(name) && !source.hasFrontMatter;
}

/** A template that makes a page from each item of some data may be making posts. */
function isList(data: Data): boolean {
  return isRecord(data.pagination) && !(data.pagination.size === 1 && collectsAllPages(data));
}

function withValues(source: Source, values: Data): Source {
  if (Object.keys(values).length === 0) return source;
  return { ...source, frontMatter: { ...source.frontMatter, ...values }, asWritten: undefined };
}

/** Values that the site's preprocessors or its date parser have put in the place of the written ones. */
function changedBySite(data: TemplateData, parsed: Data, { siteParsesDates }: LoadContext): Data {
  const changed = Object.keys(parsed).filter(
    (key) => typeof data[key] !== "object" && data[key] !== parsed[key],
  );
  const values = Object.fromEntries(changed.map((key) => [key, data[key]]));
  const isSiteFormat = siteParsesDates && typeof data.date === "string" && data.page.date !== UNREAD_DATE;
  return isSiteFormat ? { ...values, date: data.page.date } : values;
}

function inheritedBy(data: TemplateData, parsed: Data, { globalNames }: LoadContext): Data {
  const inherited: Data = {};
  for (const [key, value] of Object.entries(data)) {
    const own = parsed[key];
    // `_data/categories.json` lists the site's categories, not those of each page.
    const isAboutSite = SITE_WIDE_KEYS.includes(key) || (typeof value === "object" && key !== "author");
    if (globalNames.has(key) && isAboutSite) continue;
    if (!Object.hasOwn(parsed, key)) inherited[key] = value;
    else if (Array.isArray(value) && Array.isArray(own))
      inherited[key] = value.filter((item) => !own.some((mine) => mine === item || String(mine) === item));
  }
  if (isFileDateWord(data.date)) inherited.date = data.page.date;
  return inherited;
}
