import path from "node:path";
import { globSync } from "tinyglobby";
import type { Page } from "../graph/page.ts";
import { derivedUrl, isNotFoundPage, slugOf } from "../graph/permalinks.ts";
import type { ImportedPage } from "../importers/types.ts";
import { languagesOf } from "../options.ts";
import { isNotice, type Problem } from "../problems.ts";
import { readFields } from "../source/fields.ts";
import { translateTags, type UnknownTag } from "../source/foreign-tags.ts";
import { locate, segmentsOf, titleFromName } from "../source/location.ts";
import { readOpening } from "../source/opening.ts";
import type { Source } from "../source/types.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { findLanguage } from "../text/languages.ts";
import type { Build } from "./build.ts";
import { isPost } from "./is-post.ts";
import { listingOf } from "./listing.ts";
import { hidingOf } from "./page-hiding.ts";
import { readPermalink } from "./permalink.ts";
import { allows, reasonsToHoldBack, type Reason } from "./publication.ts";
import { definesShortcode } from "./shortcodes.ts";
import { uncomment } from "./uncomment.ts";

export interface PageInput {
  /** What another generator's rules say of it. */
  imported?: ImportedPage;
  source: Source;
  /** From the input folder. */
  path: string;
  themed: boolean;
  /** It is not themed, but the theme puts its layout around it. */
  hasThemeLook?: boolean;
  /** What the page has from data files. */
  inherited: Record<string, unknown>;
  /** The keys of global data, which is about the site and hides no page. */
  globalNames?: ReadonlySet<string>;
  /** All of its data. */
  data: Record<string, unknown>;
  /** Where the site has chosen it. */
  url?: string;
  /** A themed page's permalink, where that is a plain value that needs no template engine. */
  permalink?: unknown;
  /** The URL that the theme would give it. It may have been published there, so that redirects to it. */
  formerUrl?: string;
  /** A file about the project, a page that lists others, or a part of other pages: never a post. */
  role?: "repoFile" | "list" | "fragment";
}

/** A page, and what loading it showed. */
export interface LoadedPage {
  page: Page;
  /** Why this build leaves the page out. */
  heldBack: Reason | undefined;
  /** Its URL comes from its path, so Almanac may choose another. */
  hasDerivedUrl: boolean;
  /** Its data that held a `%%comment%%`, without it. */
  cleanData: Record<string, unknown>;
  problems: Problem[];
  unknownTags: UnknownTag[];
}

/** Turns one source file into a page. It reads no other page but the index files above it, and changes nothing. */
export function loadPage(
  {
    project,
    policy,
    settingsFor,
    indexFiles,
    theme,
  }: Pick<Build, "project" | "policy" | "settingsFor" | "indexFiles" | "theme">,
  written: PageInput,
): LoadedPage {
  const { options } = project;
  const { input, cleanData, fileLine, ...comments } = uncomment(written, options);
  const { source, themed, role, imported } = input;
  const location = locate(imported?.treePath ?? input.path, options);
  const { fields, markdown, shortcodes, problems, unknownTags } = readContent(
    input,
    { project, theme },
    fileLine,
  );
  problems.push(...comments.problems);
  if (input.formerUrl) fields.aliases = [...fields.aliases, input.formerUrl];
  // Another generator has its own rule for folders of drafts.
  fields.draft ||= location.inDrafts && imported?.url === undefined;
  fields.unlisted ||= role === "repoFile" || role === "fragment" || isNotFoundPage(location);

  const languages = languagesOf(options);
  const language =
    findLanguage(imported?.language ?? fields.lang ?? "", languages) ?? location.language ?? languages[0];
  const hasThemeLook = themed || Boolean(input.hasThemeLook);
  const { hiding, ...keys } = hidingOf(
    input,
    { location, language },
    indexFiles.above(input.path),
    policy.timeZone,
  );
  // The site's own layout may give these keys any meaning.
  problems.push(...keys.problems.filter((problem) => hasThemeLook || isNotice(problem)));
  fields.draft ||= hasThemeLook && hiding.effects.has("draft");
  fields.unlisted ||= hasThemeLook && hiding.effects.has("unlisted");

  const name = segmentsOf(location).at(-1);
  const place = { location, fields, source: input.path };
  const page: Page = {
    file: source.file,
    ...place,
    title: fields.title ?? (name === undefined ? settingsFor(language).title : titleFromName(name)),
    slug: slugOf(location, fields.slug),
    language,
    url: "",
    outputPath: "",
    themed,
    hasThemeLook,
    isPost:
      imported?.isPost ??
      (!role && isPost(place, options.taxonomies, (file) => hasPagesBelow(project.input, file))),
    isHtml: imported?.isHtml,
    holdReason: undefined,
    hiding,
    listed: false,
    onlyInCollections: false,
    markdown,
    shortcodes,
    bodyLine: source.bodyLine,
    fileLine,
    lineOf: source.lineOf,
    frontMatter: source.frontMatter,
    data: input.data,
  };
  const importedUrl = page.isPost && options.imported?.overridden.permalink ? undefined : imported?.url;
  const usualUrl = input.url ?? importedUrl ?? fields.url ?? derivedUrl(page, options);
  const asked =
    input.permalink && !input.url
      ? readPermalink(input.permalink, page, usualUrl, options.site.timeZone)
      : undefined;
  page.url = asked?.url ?? usualUrl;
  if (asked?.problem) problems.push(asked.problem);
  const hasDerivedUrl = asked ? asked.problem !== undefined : !fields.url;

  const reasons = reasonsToHoldBack(page, policy);
  page.holdReason = reasons[0];
  const { problems: listingProblems, ...listing } = listingOf(page, reasons, policy);
  Object.assign(page, listing);
  problems.push(...listingProblems);
  const heldBack = reasons.find((reason) => !allows(policy, reason));
  return { page, heldBack, hasDerivedUrl, cleanData, problems, unknownTags };
}

function readContent(
  input: PageInput,
  { project: { options }, theme }: Pick<Build, "project" | "theme">,
  fileLine: Page["fileLine"],
): Pick<Page, "fields" | "markdown" | "shortcodes"> & Pick<LoadedPage, "problems" | "unknownTags"> {
  const { source, themed, imported } = input;
  const wasPublished = imported && options.imported?.wasPublished;
  const settings = {
    timeZone: options.site.timeZone,
    keepsOffsets: options.imported?.keepsOffsets && !options.imported.overridden.timeZone,
    taxonomies: options.taxonomies,
    keepsAllTerms: wasPublished,
    sanitize: options.markdown.sanitize,
  };
  let read = readFields(input, settings);
  if (!isMarkdownFile(input.path) && !imported) {
    return {
      ...read,
      markdown: "",
      shortcodes: [],
      problems: [...source.problems, ...read.problems],
      unknownTags: [],
    };
  }

  const tags = themed
    ? translateTags(source.body, {
        file: source.file,
        bodyLine: source.bodyLine,
        templates: options.markdown.templates,
        syntaxes: imported && (imported.tagSyntaxes ?? ["shortcode"]),
        hidesUndefined: Boolean(imported),
        hasShortcode: (name) => definesShortcode(theme.layers.for(path.posix.dirname(input.path)), name),
      })
    : undefined;
  const body = tags?.markdown ?? source.body;
  const opening = imported?.isHtml
    ? { body, data: {} }
    : readOpening(source, body, read.fields.title, wasPublished);
  if (Object.keys(opening.data).length > 0) {
    const frontMatter = { ...source.frontMatter, ...opening.data };
    read = readFields({ ...input, source: { ...source, frontMatter } }, settings);
  }
  const inFile = <T extends { line?: number }>(item: T): T => ({
    ...item,
    line: item.line && fileLine(item.line),
  });
  return {
    fields: read.fields,
    markdown: themed ? opening.body : source.body,
    shortcodes: tags?.shortcodes.map(inFile) ?? [],
    problems: [...source.problems, ...read.problems, ...(tags?.problems ?? []).map(inFile)],
    unknownTags: tags?.unknown.map(inFile) ?? [],
  };
}

function hasPagesBelow(input: string, source: string): boolean {
  const pages = globSync("**/*.{md,markdown}", { cwd: path.join(input, path.dirname(source)) });
  return pages.some((page) => !/^(_?index|readme)\.[^/]+$/i.test(page));
}
