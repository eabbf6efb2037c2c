import type { Build } from "../../pipeline/build.ts";
import type { PageInput, LoadedPage } from "../../pipeline/load-page.ts";
import { isMarkdownFile } from "../../text/file-names.ts";
import { UNREAD_DATE, droppedKeyWarning } from "./front-matter.ts";
import { loadTemplate, withBody } from "./sources.ts";
import { AUTO_LAYOUT, ENGINE } from "../layouts.ts";
import { optsOutUnparsed, pageInputOf, type LoadContext } from "./page-input.ts";
import { place } from "./permalink.ts";
import type { CollectionItem, Data, PageData } from "../types.ts";
import { unparsedFrontMatter } from "./unparsed-front-matter.ts";

/** One of the site's templates, and what Almanac makes of it. */
export interface Template {
  input: PageInput;
  reading: LoadedPage;
  /** To set on its data. */
  changes: Data;
  /** To give Eleventy in place of the body that it has read. */
  body: string | undefined;
  /** Almanac chose its URL, and may choose another. */
  isDerived: boolean;
  /** The site keeps it out of collections. */
  isExcluded: boolean;
  /** A preprocessor of the site's has changed its body. */
  isPreprocessed: boolean;
  missingLayout: string | undefined;
  /** Eleventy fills these three in, anew for each build. */
  data: PageData;
  items: CollectionItem[];
  paginatedUrls: Set<string>;
}

/** Undefined for a file that is no part of the site. */
export function readTemplate(
  data: PageData,
  content: unknown,
  build: Build,
  context: LoadContext,
): Template | undefined {
  const parse = context.parses.get(data.page.inputPath);
  const onDisk = loadTemplate(data.page.inputPath, context.textOf(data.page.inputPath));
  const input = pageInputOf(data, withBody(onDisk, content), context);
  if (isHidden(input)) return undefined;
  const unparsed = optsOutUnparsed(input, context) ? unparsedFrontMatter(onDisk) : undefined;
  Object.assign(data, unparsed);
  const reading = build.read(input);
  const { source, themed } = input;
  const template: Template = {
    input,
    reading,
    changes: { ...unparsed },
    body: unparsed && source.body,
    isDerived: false,
    isExcluded: data.eleventyExcludeFromCollections === true,
    isPreprocessed: source.body !== onDisk.body,
    missingLayout: parse?.missingLayout,
    data,
    items: [],
    paginatedUrls: new Set(),
  };

  for (const key of parse?.droppedKeys ?? []) reading.problems.push(droppedKeyWarning(key, source));
  if (themed) applyTheme(template, build, context);
  else if (!parse?.rescued) reading.problems = asWarnings(reading);
  // A page with an engine of its own keeps that and its URL, and still needs a look.
  const needsLook =
    data.layout === undefined && data.templateEngineOverride !== undefined && !("pagination" in data);
  if (needsLook && context.layouts && isMarkdownFile(source.file)) template.changes.layout = AUTO_LAYOUT;
  return template;
}

/** What worked before Almanac came must not stop the build now. */
export function asWarnings({ problems }: LoadedPage): LoadedPage["problems"] {
  return problems.map((problem) => ({ ...problem, severity: "warning" }));
}

function applyTheme(template: Template, build: Build, { layouts }: LoadContext): void {
  const { input, reading, data } = template;
  const { source } = input;
  const unparsed = unparsedFrontMatter(source);
  const seen = Object.assign({}, data, unparsed);
  // Eleventy knows the key only in lower case.
  seen.permalink ??= source.frontMatter.Permalink ?? source.frontMatter.PERMALINK;
  const placement = place(reading.page, seen, build.project.options.site.timeZone);
  const hasLayout = layouts?.makesThemed(seen.layout) && seen.layout;

  if (placement.problem) reading.problems.push(placement.problem);
  if (seen.layout && !hasLayout) template.missingLayout = seen.layout as string;
  template.isDerived = placement.isDerived;
  template.isExcluded = seen.eleventyExcludeFromCollections === true;
  template.body = source.conventional ? undefined : source.body;
  template.changes = {
    ...unparsed,
    ...placement.changes,
    title: seen.title ?? reading.page.title,
    layout: hasLayout || AUTO_LAYOUT,
    templateEngineOverride: ENGINE,
    // Lets Eleventy hand over the page's item, which is kept out of collections afterwards.
    ...(template.isExcluded && { eleventyExcludeFromCollections: false }),
  };
}

/** A file in a hidden folder, such as Obsidian's `.trash`, is no page unless it asks for a URL. */
function isHidden({ path, themed, source }: PageInput): boolean {
  return themed && /(?:^|\/)\.(?!\.\/)/.test(path) && source.frontMatter.permalink === undefined;
}

/** Sets what a template needs on the data that Eleventy has for it in this build. */
export function attach(template: Template, data: PageData): void {
  const { page } = template.reading;
  Object.assign(template, { data, items: [], paginatedUrls: new Set() });
  Object.assign(data, template.changes);
  if (page.fields.date && (page.themed || template.body !== undefined || data.page.date === UNREAD_DATE))
    data.page.date = page.fields.date;
}
