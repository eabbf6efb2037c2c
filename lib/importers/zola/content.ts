import path, { posix } from "node:path";
import type { Source } from "../../source/types.ts";
import { textOf } from "../../source/values.ts";
import { compareCodePoints, compareNatural } from "../../text/compare.ts";
import { dateInPath, parseDate } from "../../text/parse-date.ts";
import type { Data } from "../data.ts";
import { readPage } from "../files.ts";
import type { Config } from "./config.ts";
import { locate, type Location } from "./location.ts";

/** A page or a section. */
export interface Document extends Location {
  /** From the content folder. */
  name: string;
  source: Source;
  data: Data;
  /** It is in a folder whose section is a draft. */
  isInDraft: boolean;
  /** Its own section, then those to which transparent ones pass it on. */
  sections: Document[];
  /** What a section lists, in order. */
  pages: Document[];
  /** The key that its section sorts by, if it lacks that. Zola does not write such a page. */
  lacks?: string;
}

type SortKey = string | number | undefined;

const timeOf = (value: unknown): number | undefined => {
  const parsed = parseDate(textOf(value) ?? "", "UTC");
  return "date" in parsed ? parsed.date.getTime() : undefined;
};

const newestFirst = (...dates: unknown[]): SortKey =>
  dates.some(Boolean) ? -Math.max(...dates.map((date) => timeOf(date) ?? 0)) : undefined;

/** For each value of `sort_by`: the key that a page needs, and its place in the order. */
const ORDERS = new Map<unknown, [key: string, keyOf: (page: Document) => SortKey]>([
  ["date", ["date", ({ data, date }) => newestFirst(data.date ?? date)]],
  ["update_date", ["date", ({ data, date }) => newestFirst(data.date ?? date, data.updated)]],
  ["weight", ["weight", ({ data }) => (data.weight === undefined ? undefined : Number(data.weight))]],
  ["title", ["title", ({ data }) => (data.title === "" ? "" : textOf(data.title))]],
  ["title_bytes", ["title", ({ data }) => (data.title === "" ? "" : textOf(data.title))]],
  ["slug", ["slug", ({ slug }) => slug]],
]);

/** Zola matches its globs against full paths. */
export const isIgnored = (name: string, { ignoredContent }: Config): boolean =>
  ignoredContent.some((pattern) => pattern.test(posix.join("/content", name)));

/** The folders above a file, nearest first. */
export function foldersAbove(name: string): string[] {
  const folder = posix.dirname(name);
  return folder === "." ? [folder] : [folder, ...foldersAbove(folder)];
}

/** A date in a page's `path` counts, as some sites write it nowhere else. */
export const isDated = ({ data, date, url }: Document): boolean =>
  Boolean(data.date ?? date ?? dateInPath(url));

export function readDocuments(folder: string, names: string[], config: Config): Document[] {
  const documents = names.flatMap((name): Document[] => {
    const kind = name.endsWith(".md") && locate(name, {}, config)?.kind;
    if (!kind || isIgnored(name, config) || (kind === "section" && isIgnored(posix.dirname(name), config)))
      return [];
    const source = readPage(path.join(folder, name));
    const data = source.frontMatter;
    const location = locate(name, { ...data, ...source.asWritten }, config);
    return location ? [{ ...location, name, source, data, isInDraft: false, sections: [], pages: [] }] : [];
  });

  const sections = documents.filter(({ kind }) => kind === "section");
  const drafts = new Set(sections.flatMap(({ data, folder }) => (data.draft === true ? folder : [])));
  for (const each of documents) each.isInDraft = foldersAbove(each.name).some((above) => drafts.has(above));
  fillSections(
    sections,
    documents.filter(({ kind }) => kind !== "section"),
  );
  return documents;
}

function fillSections(sections: Document[], pages: Document[]): void {
  const byFolder = new Map(
    sections.map((section) => [`${section.language.code}/${section.folder}`, section]),
  );
  for (const page of pages) {
    for (const folder of foldersAbove(posix.join(page.folder, "_index.md"))) {
      const section = byFolder.get(`${page.language.code}/${folder}`);
      if (!section) break;
      page.sections.push(section);
      section.pages.push(page);
      if (section.data.transparent !== true) break;
    }
  }
  for (const section of sections) section.pages = sortPages(section.pages, section.data);

  const listed = new Set(sections.flatMap((section) => section.pages));
  for (const page of pages) {
    // The top section exists without a file too, and then takes any page.
    const last = page.sections.at(-1);
    const reachesTop =
      last?.data.transparent === true &&
      !last.folder.includes("/") &&
      !byFolder.has(`${page.language.code}/.`);
    if (!listed.has(page) && !reachesTop) page.lacks = ORDERS.get(last?.data.sort_by)?.[0];
  }
}

/** Leaves out those that lack the key to sort by. `data` is the front matter of their section. */
export function sortPages(pages: Document[], data: Data = {}): Document[] {
  // With no order of their own, posts are best shown newest first.
  const usual = ({ data, date, url }: Document): SortKey =>
    newestFirst(data.date ?? date ?? dateInPath(url)) ?? 0;
  const keyOf = ORDERS.get(data.sort_by)?.[1] ?? usual;
  const compare = (a: SortKey, b: SortKey): number =>
    typeof a === "string" ? compareNatural(a, String(b)) : Number(a) - Number(b);
  const sorted = pages
    .map((page) => ({ page, key: keyOf(page) }))
    .filter(({ key }) => key !== undefined)
    .sort((a, b) => compare(a.key, b.key) || compareCodePoints(a.page.url, b.page.url))
    .map(({ page }) => page);
  return data.paginate_reversed === true ? sorted.reverse() : sorted;
}
