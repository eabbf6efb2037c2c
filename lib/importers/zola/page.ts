import { notice } from "../../problems.ts";
import { textOf } from "../../source/values.ts";
import { dateInPath } from "../../text/parse-date.ts";
import { isExternal } from "../../text/urls.ts";
import { recordOf, textsOf, type Data } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedPage } from "../types.ts";
import { folderUrl } from "../urls.ts";
import type { Config } from "./config.ts";
import { isDated, type Document } from "./content.ts";
import { aliasUrl } from "./location.ts";
import { translateShortcodes } from "./shortcodes.ts";

/** The keys of `[extra]` with which themes turn formulas on. */
const MATH_KEYS = ["math", "katex", "katex_enable", "mathjax", "latex"];

export const wantsMath = (extra: unknown): boolean =>
  MATH_KEYS.some((key) => [true, "katex", "mathjax"].includes(recordOf(extra)[key] as string));

/** Documentation is ordered by weight, and its dates make no posts of it. */
export const isPost = (page: Document): boolean =>
  page.kind !== "section" && isDated(page) && page.sections[0]?.data.sort_by !== "weight";

export function importPage(document: Document, config: Config): Omit<ImportedPage, "path"> {
  const { name, source, data, url, language, lacks } = document;
  const body = translateShortcodes(source.body);
  const message = `its section is sorted by "${lacks}", which this page does not set. Zola leaves such a page out, so it is a draft. Add "${lacks}".`;
  const problems =
    lacks && data.draft !== true ? [notice("hidden-page", { file: source.file, line: 1 }, message)] : [];
  return {
    source: {
      ...withFrontMatter(source, changesFor(document, config)),
      body,
      problems: [...source.problems, ...problems],
    },
    url,
    treePath: name,
    language: language.code,
    isPost: isPost(document),
    aliases: textsOf(data.aliases).map(aliasUrl),
    // To Zola, a shortcode in Hugo's syntax is text.
    tagSyntaxes: body === source.body ? [] : ["shortcode"],
  };
}

function changesFor({ data, date, url, language, isInDraft, lacks }: Document, { baseUrl }: Config): Data {
  const terms = recordOf(data.taxonomies);
  const target = textOf(data.redirect_to);
  const renamed = language.taxonomies.filter(({ name, key }) => name !== key);
  return {
    ...Object.fromEntries(renamed.map(({ name, key }) => [key, terms[name]])),
    ...(data.date === undefined && { date: date ?? textOf(dateInPath(url)) }),
    ...((isInDraft || lacks) && { draft: true }),
    ...(baseUrl && { guid: baseUrl + url }),
    ...(target &&
      !isExternal(target) && {
        redirect_to: /[#?]|\.html$/.test(target) ? target.replace(/^\/?/, "/") : folderUrl(target),
      }),
    ...(wantsMath(data.extra) && { math: true }),
  };
}
