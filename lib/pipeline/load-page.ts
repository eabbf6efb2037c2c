import path from "node:path";
import { globSync } from "tinyglobby";
import type { Page } from "../graph/page.ts";
import { derivedUrl, isNotFoundPage, slugOf } from "../graph/permalinks.ts";
import { languagesOf } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { readFields } from "../source/fields.ts";
import { translateTags, type UnknownTag } from "../source/foreign-tags.ts";
import { locate, segmentsOf, titleFromName } from "../source/location.ts";
import { readOpening } from "../source/opening.ts";
import type { Fields, Source } from "../source/types.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { findLanguage } from "../text/languages.ts";
import type { Build } from "./build.ts";
import { isPost } from "./is-post.ts";
import { readPermalink } from "./permalink.ts";
import type { Project } from "./project.ts";
import { allows, reasonsToHoldBack, type Reason } from "./publication.ts";

export interface PageInput {
  source: Source;
  /** From the input folder. */
  path: string;
  themed: boolean;
  /** What the page has from data files. */
  inherited: Record<string, unknown>;
  /** All of its data. */
  data: Record<string, unknown>;
  /** Where the site has chosen it. */
  url?: string;
  /** A themed page's permalink, where that is a plain value that needs no template engine. */
  permalink?: unknown;
  /** A file about the project, or a page that lists others: never a post. */
  role?: "repoFile" | "list";
}

/** A page, and what loading it showed. */
export interface LoadedPage {
  page: Page;
  /** Why this build leaves the page out. */
  heldBack: Reason | undefined;
  /** Its URL comes from its path, so Almanac may choose another. */
  hasDerivedUrl: boolean;
  problems: Problem[];
  unknownTags: UnknownTag[];
}

/** Turns one source file into a page. It reads no other page, and changes nothing. */
export function loadPage(
  { project, policy, settingsFor }: Pick<Build, "project" | "policy" | "settingsFor">,
  input: PageInput,
): LoadedPage {
  const { source, themed, role } = input;
  const { options } = project;
  const location = locate(input.path, options);
  const { fields, markdown, problems, unknownTags } = readContent(input, project);
  fields.draft ||= location.inDrafts;
  fields.unlisted ||= role === "repoFile" || isNotFoundPage(location);

  const languages = languagesOf(options);
  const language = findLanguage(fields.lang ?? "", languages) ?? location.language ?? languages[0];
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
    isPost: !role && isPost(place, options.taxonomies, (file) => hasPagesBelow(project.input, file)),
    holdReason: undefined,
    listed: !fields.unlisted && !fields.redirect,
    markdown,
    bodyLine: source.bodyLine,
    lineOf: source.lineOf,
    frontMatter: source.frontMatter,
    data: input.data,
  };
  const usualUrl = input.url ?? fields.url ?? derivedUrl(page, options);
  const asked =
    input.permalink && !input.url
      ? readPermalink(input.permalink, page, usualUrl, options.site.timeZone)
      : undefined;
  page.url = asked?.url ?? usualUrl;
  if (asked?.problem) problems.push(asked.problem);
  const hasDerivedUrl = asked ? asked.problem !== undefined : !fields.url;

  const reasons = reasonsToHoldBack(page, policy);
  page.holdReason = reasons[0];
  if (fields.draft && !reasons.includes("draft") && !policy.drafts) {
    page.listed = false;
    problems.push(publishedDraft(page));
  }
  const heldBack = reasons.find((reason) => !allows(policy, reason));
  return { page, heldBack, hasDerivedUrl, problems, unknownTags };
}

function readContent(
  input: PageInput,
  { options }: Project,
): { fields: Fields; markdown: string } & Pick<LoadedPage, "problems" | "unknownTags"> {
  const { source, themed } = input;
  const settings = { timeZone: options.site.timeZone, taxonomies: options.taxonomies };
  let read = readFields(input, settings);
  if (!isMarkdownFile(input.path)) {
    return { ...read, markdown: "", problems: [...source.problems, ...read.problems], unknownTags: [] };
  }

  const tags = themed
    ? translateTags(source.body, {
        file: source.file,
        bodyLine: source.bodyLine,
        templates: options.markdown.templates,
      })
    : undefined;
  const opening = readOpening(source, tags?.markdown ?? source.body, read.fields.title);
  if (Object.keys(opening.data).length > 0) {
    const frontMatter = { ...source.frontMatter, ...opening.data };
    read = readFields({ ...input, source: { ...source, frontMatter } }, settings);
  }
  return {
    fields: read.fields,
    markdown: themed ? opening.body : source.body,
    problems: [...source.problems, ...read.problems, ...(tags?.problems ?? [])],
    unknownTags: tags?.unknown ?? [],
  };
}

function hasPagesBelow(input: string, source: string): boolean {
  const pages = globSync("**/*.{md,markdown}", { cwd: path.join(input, path.dirname(source)) });
  return pages.some((page) => !/^(_?index|readme)\.[^/]+$/i.test(page));
}

function publishedDraft({ file, lineOf }: Page): Problem {
  return warning(
    "published-draft",
    { file, line: lineOf("draft") ?? lineOf("published") },
    'this looks like a draft, so it is in no list, but the site renders it itself and it is still written. Set "draft: true" to hold it back.',
  );
}
