import { posix } from "node:path";
import { readDate } from "../../source/dates.ts";
import { withEnding } from "../../source/paths.ts";
import { singularOf } from "../../source/spellings.ts";
import { groupBy } from "../../text/group.ts";
import { flagAt, textAt, textsAt, type Data } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedFile, ImportedPage } from "../types.ts";
import { buildOption, termsOf, timeZoneOf } from "./front-matter.ts";
import { isDisabled } from "./languages.ts";
import { hasHtmlOutput } from "./outputs.ts";
import { sectionsOf, type HugoPage } from "./page.ts";
import { withoutHash } from "./paths.ts";
import { patternOf } from "./permalinks.ts";
import { permalinkOf } from "./urls.ts";

/** Hugo has no use for these, or has used them up. Almanac would read them in another way. */
const SPENT_KEYS = ["cascade", "template", "lang", "pubDate", "unpublishDate"];
const USUAL_POST_SECTIONS = ["posts", "post", "blog"];

export const almanacUrlOf = ({ url }: HugoPage): string => withEnding(withoutHash(url));

export function importPage(
  page: HugoPage,
  { path, source }: NonNullable<HugoPage["file"]>,
  isPost: boolean,
  isTranslated: boolean,
): ImportedPage {
  const name = page.kind !== "page" ? "_index" : page.file?.isBundle ? "index" : "";
  const isHtml =
    /\.html$/i.test(path) && !/^(?:md|markdown|goldmark)$/.test(textAt(page.data, "markup") ?? "");
  return {
    path,
    source: withFrontMatter(source, changesOf(page, source.frontMatter)),
    url: almanacUrlOf(page),
    isPost,
    language: page.language.code,
    treePath: `${posix.join(...page.segments, name)}${isTranslated ? `.${page.language.code}` : ""}.md`,
    aliases: [],
    isHtml,
    files: resourcesOf(page),
  };
}

export const resourcesOf = (page: HugoPage): ImportedFile[] =>
  buildOption(page, "publishresources") === "false" ? [] : page.resources;

export const hasHtml = (page: HugoPage): boolean =>
  !isDisabled(page.language, page.kind) &&
  hasHtmlOutput(page) &&
  !/^(?:never|link|false)$/.test(buildOption(page, "render") ?? "");

function changesOf(page: HugoPage, frontMatter: Data): Data {
  const { data, language } = page;
  const { settings, taxonomies } = language;
  const written = new Set(Object.keys(frontMatter).map((key) => key.toLowerCase()));
  const inherited = Object.entries(data).filter(([key, value]) => value !== undefined && !written.has(key));
  const unread = [...SPENT_KEYS, ...taxonomies.map(singularOf).filter((key) => !taxonomies.includes(key))];
  const isAhead = (value: unknown): boolean => {
    const reading = readDate(value, timeZoneOf(page));
    return "date" in reading && reading.date.getTime() > Date.now();
  };
  // Hugo publishes a page about a coming event, while Almanac would wait for its date.
  const isAnnounced = isAhead(data.date) && data.publishdate !== undefined && !isAhead(data.publishdate);
  return {
    ...Object.fromEntries(inherited),
    ...Object.fromEntries(unread.map((key) => [key, undefined])),
    ...Object.fromEntries(taxonomies.map((name) => [name, termsOf(page, name)])),
    date: isAnnounced ? data.publishdate : data.date,
    publishdate: data.publishdate === data.date && !isAhead(data.date) ? undefined : data.publishdate,
    lastmod: data.lastmod,
    expirydate: flagAt(settings, "buildexpired") ? undefined : data.expirydate,
    guid: permalinkOf(page),
    ...(flagAt(settings, "builddrafts") && { draft: false }),
    ...(!hasHtml(page) && { headless: true }),
  };
}

/** Posts are the dated pages of `mainSections`. By default those are the largest dated section, and any that is plainly a blog. */
export function postTester(pages: HugoPage[]): (page: HugoPage) => boolean {
  const sectionOf = (page: HugoPage): string => sectionsOf(page)[0]?.segments[0]?.toLowerCase() ?? "";
  const dated = pages.filter(({ kind, date, data }) => kind === "page" && date && !data.weight);
  const [largest] = [...groupBy(dated, sectionOf)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  return (page) => {
    const main = ["mainsections", "params.mainsections"]
      .flatMap((key) => textsAt(page.language.settings, key))
      .map((name) => name.toLowerCase());
    const section = sectionOf(page);
    if (page.kind !== "page" || !page.date) return false;
    if (main.length > 0)
      return main.includes(section) || main.includes(textAt(page.data, "type")?.toLowerCase() ?? section);
    const isMain = section === largest && !page.data.weight;
    return isMain || USUAL_POST_SECTIONS.includes(section) || /:year|:2006/.test(patternOf(page) ?? "");
  };
}
