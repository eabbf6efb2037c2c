import { relativePath } from "../../output/files.ts";
import type { Build } from "../../pipeline/build.ts";
import { loadPage, type LoadedPage, type PageInput } from "../../pipeline/load-page.ts";
import { notice, type Problem } from "../../problems.ts";
import { isMarkdownFile } from "../../text/file-names.ts";
import { isForImporter } from "../imported.ts";
import { AUTO_LAYOUT, ENGINE } from "../layouts.ts";
import type { CollectionItem, Data, TemplateData } from "../types.ts";
import type { Fragments } from "./fragments.ts";
import { droppedKeyWarning, UNREAD_DATE } from "./front-matter.ts";
import { needsLook, optsOutUnparsed, pageInputOf, type LoadContext } from "./page-input.ts";
import { everyPageData } from "./pagination.ts";
import { permalinkData, permalinkOf } from "./permalink.ts";
import { loadTemplateSource, withBody } from "./sources.ts";
import { unparsedFrontMatter } from "./unparsed-front-matter.ts";

/** One of the site's templates, and what Almanac makes of it. */
export interface SiteTemplate {
  input: PageInput;
  loaded: LoadedPage;
  /** To set on its data. */
  changes: Data;
  /** To give Eleventy in place of the body that it has read. */
  body: string | undefined;
  /** Almanac chose its URL, and may choose another. */
  hasDerivedUrl: boolean;
  /** The site keeps it out of collections. */
  isExcluded: boolean;
  /** A preprocessor of the site's has changed its body. */
  isPreprocessed: boolean;
  missingLayout: string | undefined;
  /** Eleventy sets these three again for each build. */
  data: TemplateData;
  items: CollectionItem[];
  paginatedUrls: Set<string>;
}

/** It reads one file, and no other template. Undefined for a file that is no part of the site. */
export function loadTemplate(
  data: TemplateData,
  content: unknown,
  build: Build,
  context: LoadContext,
  fragments: Fragments,
): SiteTemplate | undefined {
  const { inputPath } = data.page;
  if (build.imported && isForImporter(inputPath, data)) {
    const input = build.imported.inputOf(relativePath(context.input, inputPath));
    return input && importedTemplate({ ...input, data }, data, build, context);
  }
  const parse = context.parses.get(inputPath);
  const onDisk = loadTemplateSource(inputPath, context.textOf(inputPath));
  const written = pageInputOf(data, withBody(onDisk, content), context);
  if (isHidden(written)) {
    build.problems.add(hiddenNotice(written));
    return undefined;
  }
  const unparsed = optsOutUnparsed(written, context) ? unparsedFrontMatter(onDisk) : undefined;
  Object.assign(data, unparsed);
  const { input, loaded } = loadPageOrFragment(written, build, fragments);
  const { source, themed } = input;
  const template: SiteTemplate = {
    ...createTemplate(input, loaded, data, context),
    changes: { ...unparsed },
    body: unparsed && source.body,
    isPreprocessed: source.body !== onDisk.body,
    missingLayout: parse?.missingLayout,
  };

  for (const key of parse?.droppedKeys ?? []) loaded.problems.push(droppedKeyWarning(key, source));
  if (themed) return Object.assign(template, themedParts(template, context));
  Object.assign(template.changes, everyPageData(data, context.version));
  if (!parse?.rescued) loaded.problems = asWarnings(loaded.problems);
  if (context.layouts && needsLook(data, isMarkdownFile(source.file), context.layouts))
    template.changes.layout = AUTO_LAYOUT;
  return template;
}

function createTemplate(
  input: PageInput,
  loaded: LoadedPage,
  data: TemplateData,
  { version }: LoadContext,
): SiteTemplate {
  return {
    input,
    loaded,
    changes: {},
    body: undefined,
    hasDerivedUrl: false,
    isExcluded: version.isExcluded(data),
    isPreprocessed: false,
    missingLayout: undefined,
    data,
    items: [],
    paginatedUrls: new Set(),
  };
}

function importedTemplate(
  input: PageInput,
  data: TemplateData,
  build: Build,
  context: LoadContext,
): SiteTemplate {
  const template = createTemplate(input, loadPage(build, input), data, context);
  return Object.assign(template, themedParts(template, context));
}

function loadPageOrFragment(
  input: PageInput,
  build: Build,
  fragments: Fragments,
): Pick<SiteTemplate, "input" | "loaded"> {
  const loaded = loadPage(build, input);
  const { themed, source, data } = input;
  const verdict = themed && source.conventional && fragments.judge(loaded, data, source.body);
  if (typeof verdict === "object") loaded.problems.push(verdict);
  if (verdict !== true) return { input, loaded };

  const fragment: PageInput = { ...input, themed: false, role: "fragment", formerUrl: loaded.page.url };
  return { input: fragment, loaded: loadPage(build, fragment) };
}

/** What worked before Almanac came must not stop the build now. */
export function asWarnings(problems: Problem[]): Problem[] {
  return problems.map((problem) =>
    problem.severity === "error" ? { ...problem, severity: "warning" } : problem,
  );
}

/** A themed page gets Almanac's URL, template engine and layout. */
function themedParts(
  { input: { source }, loaded, data, missingLayout }: SiteTemplate,
  { layouts, version }: LoadContext,
): Partial<SiteTemplate> {
  const unparsed = unparsedFrontMatter(source);
  const seen = source.conventional ? data : { ...data, ...unparsed };
  const permalink = permalinkData(permalinkOf(seen, source), version.computedOf(seen), loaded);
  const layout = layouts?.makesThemed(seen.layout) && seen.layout;
  const isExcluded = version.isExcluded(seen);
  const cleanData = unparsedFrontMatter({ ...source, conventional: false, frontMatter: loaded.cleanData });
  return {
    isExcluded,
    hasDerivedUrl: permalink.hasDerivedUrl,
    missingLayout: seen.layout && !layout ? (seen.layout as string) : missingLayout,
    body: source.conventional ? undefined : source.body,
    changes: {
      ...unparsed,
      ...permalink.changes,
      ...cleanData,
      title: ("title" in cleanData ? undefined : seen.title) ?? loaded.page.title,
      layout: layout || AUTO_LAYOUT,
      templateEngineOverride: ENGINE,
      // Lets Eleventy hand over the page's item, which is kept out of collections afterwards.
      ...(isExcluded && version.exclusion(false)),
    },
  };
}

/** A file in a hidden folder, such as Obsidian's `.trash`, is no page unless it asks for a URL. */
function isHidden({ path, themed, source }: PageInput): boolean {
  return themed && /(?:^|\/)\.(?!\.\/)/.test(path) && source.frontMatter.permalink === undefined;
}

/** Where tools keep Markdown that is plainly not meant for the site, and macOS's `._` files. */
const TOOL_FILES = /(?:^|\/)\.(?:_|(?:trash|obsidian|git\w*|vscode|changeset|cache)\/)/i;

function hiddenNotice({ path, source }: PageInput): Problem[] {
  const message = `its path has a name that starts with a dot, so it is not built as a page. To publish it, set "permalink" or "layout: false".`;
  return TOOL_FILES.test(path) ? [] : [notice("hidden-page", { file: source.file }, message)];
}

/** Sets what a template needs on the data that Eleventy has for it in this build. */
export function attach(template: SiteTemplate, data: TemplateData): void {
  const { page } = template.loaded;
  Object.assign(template, { data, items: [], paginatedUrls: new Set() });
  Object.assign(data, template.changes);
  if (page.fields.date && (page.themed || template.body !== undefined || data.page.date === UNREAD_DATE))
    data.page.date = page.fields.date;
}
