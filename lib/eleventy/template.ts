import type { Build } from "../build/build.ts";
import type { PageInput, Reading } from "../build/intake.ts";
import { isMarkdownFile } from "../build/roles.ts";
import { termNames } from "../source/fields.ts";
import { RESERVED_KEYS, UNREAD_DATE } from "./front-matter.ts";
import { loadTemplate, withBody } from "./sources.ts";
import { AUTO_LAYOUT, ENGINE } from "./layouts.ts";
import { pageInputOf, type Surroundings } from "./page-input.ts";
import { place } from "./permalink.ts";
import type { CollectionItem, Data, PageData } from "./types.ts";

/** One of the site's templates, and what Almanac makes of it. */
export interface Template {
  input: PageInput;
  reading: Reading;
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

export function readTemplate(data: PageData, content: unknown, build: Build, around: Surroundings): Template {
  const parse = around.parses.get(data.page.inputPath);
  const onDisk = loadTemplate(data.page.inputPath);
  const input = pageInputOf(data, withBody(onDisk, content), around);
  const reading = build.read(input);
  const { source, themed } = input;
  const template: Template = {
    input,
    reading,
    changes: {},
    body: undefined,
    isDerived: false,
    isExcluded: data.eleventyExcludeFromCollections === true,
    isPreprocessed: source.body !== onDisk.body,
    missingLayout: parse?.missingLayout,
    data,
    items: [],
    paginatedUrls: new Set(),
  };

  if (themed) applyTheme(template, build, around);
  else if (!parse?.rescued) reading.problems = asWarnings(reading);
  // A page with an engine of its own keeps that and its URL, and still needs a look.
  const needsLook =
    data.layout === undefined && data.templateEngineOverride !== undefined && !("pagination" in data);
  if (needsLook && around.layouts && isMarkdownFile(source.file)) template.changes.layout = AUTO_LAYOUT;
  return template;
}

/** What worked before Almanac came must not stop the build now. */
export function asWarnings({ problems }: Reading): Reading["problems"] {
  return problems.map((problem) => ({ ...problem, severity: "warning" }));
}

function applyTheme(template: Template, build: Build, { layouts }: Surroundings): void {
  const { input, reading, data } = template;
  const { source } = input;
  const unseen = source.conventional ? {} : unseenData(source.frontMatter);
  const seen = { ...data, ...unseen };
  const placement = place(reading.page, seen, build.project.options.site.timeZone);
  const hasLayout = layouts?.makesThemed(seen.layout) && seen.layout;

  if (placement.problem) reading.problems.push(placement.problem);
  if (seen.layout && !hasLayout) template.missingLayout = seen.layout as string;
  template.isDerived = placement.isDerived;
  template.isExcluded = seen.eleventyExcludeFromCollections === true;
  template.body = source.conventional ? undefined : source.body;
  template.changes = {
    ...unseen,
    ...placement.changes,
    title: seen.title ?? reading.page.title,
    layout: hasLayout || AUTO_LAYOUT,
    templateEngineOverride: ENGINE,
    // Lets Eleventy hand over the page's item, which is kept out of collections afterwards.
    ...(template.isExcluded && { eleventyExcludeFromCollections: false }),
  };
}

function unseenData(frontMatter: Data): Data {
  const data = Object.fromEntries(
    Object.entries(frontMatter).filter(([key]) => !RESERVED_KEYS.includes(key)),
  );
  return "tags" in data ? { ...data, tags: termNames(data.tags) } : data;
}

/** Sets what a template needs on the data that Eleventy has for it in this build. */
export function attach(template: Template, data: PageData): void {
  const { page } = template.reading;
  Object.assign(template, { data, items: [], paginatedUrls: new Set() });
  Object.assign(data, template.changes);
  if (page.fields.date && (page.themed || data.page.date === UNREAD_DATE)) data.page.date = page.fields.date;
}
