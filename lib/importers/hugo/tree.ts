import { relativePath } from "../../output/files.ts";
import { notice, type Problem } from "../../problems.ts";
import { readPage } from "../files.ts";
import { folderOf } from "../urls.ts";
import { isBranch, isLeafBundle, type ContentFile } from "./files.ts";
import { readData, termsOf } from "./front-matter.ts";
import type { Kind, Language } from "./languages.ts";
import { createPage, type HugoPage, type Tree } from "./page.ts";
import { keyOf } from "./paths.ts";
import { urlOf } from "./urls.ts";

export function buildTree(
  language: Language,
  files: ContentFile[],
  input: string,
): { tree: Tree; problems: Problem[] } {
  const tree: Tree = new Map();
  const problems: Problem[] = [];
  function branchAt(segments: string[]): HugoPage {
    const page = tree.get(keyOf(segments)) ?? createPage(branchKind(language, segments), language, segments);
    tree.set(keyOf(segments), page);
    return page;
  }
  function complete(page: HugoPage): void {
    page.parent = page.kind === "home" ? undefined : nearest(tree, page.segments.slice(0, -1), isList);
    page.parent?.children.push(page);
    Object.assign(page, readData(page));
    page.url = urlOf(page);
  }

  for (const file of files.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const segments = isBranch(file) || isLeafBundle(file) ? file.folders : [...file.folders, file.name];
    const rival = tree.get(keyOf(segments))?.file;
    if (rival) {
      const message = `Hugo treats this file and ${rival.source.file} as the same page, so this one is left out. Rename or remove it.`;
      problems.push(notice("duplicate-page", { file: relativePath(".", file.file) }, message));
      continue;
    }
    tree.set(keyOf(segments), {
      ...createPage(isBranch(file) ? branchKind(language, segments) : "page", language, segments),
      file: {
        path: relativePath(input, file.file),
        source: readPage(file.file),
        isBundle: isLeafBundle(file),
      },
    });
  }
  // Every top-level folder is a section. A deeper one needs an `_index.md`.
  for (const { segments } of [...tree.values()]) if (segments.length > 1) branchAt(segments.slice(0, 1));
  for (const segments of [[], ...language.taxonomies.map((name) => [name])]) branchAt(segments);
  const pages = [...tree.values()].sort((a, b) => a.segments.length - b.segments.length);
  pages.forEach(complete);

  for (const page of pages) {
    for (const taxonomy of language.taxonomies) {
      for (const name of termsOf(page, taxonomy)) {
        const term = branchAt([taxonomy, ...name.split("/").filter(Boolean)]);
        if (term.url === "") complete(term);
        if (term.kind === "term" && term.children.at(-1) !== page) term.children.push(page);
      }
    }
  }
  return { tree, problems };
}

/** Of two files for one page, a bundle wins, and Markdown wins over HTML. */
const rankOf = (file: ContentFile): number =>
  (isBranch(file) ? 0 : isLeafBundle(file) ? 2 : 4) + Number(file.file.endsWith(".html"));

const isList = ({ kind }: HugoPage): boolean => kind !== "page";

function branchKind({ taxonomies }: Language, [top, ...rest]: string[]): Kind {
  if (top === undefined) return "home";
  if (!taxonomies.includes(top.toLowerCase())) return "section";
  return rest.length === 0 ? "taxonomy" : "term";
}

function nearest(tree: Tree, segments: string[], fits: (page: HugoPage) => boolean): HugoPage | undefined {
  const page = tree.get(keyOf(segments));
  if (page && fits(page)) return page;
  return segments.length > 0 ? nearest(tree, segments.slice(0, -1), fits) : undefined;
}

/** A file goes beside the bundle or section that holds it. Translations share it, so its own language comes first. */
export function attachResource(
  { file, language, folders, name }: ContentFile,
  trees: Map<Language, Tree>,
): void {
  const ownerIn = (tree: Tree | undefined): HugoPage[] =>
    [tree && nearest(tree, folders, (page) => isList(page) || Boolean(page.file?.isBundle))].flatMap(
      (page) => page ?? [],
    );
  const [owner] = [trees.get(language), ...trees.values()]
    .flatMap(ownerIn)
    .sort((a, b) => b.segments.length - a.segments.length);
  const url = owner && folderOf(owner.url) + [...folders.slice(owner.segments.length), name].join("/");
  if (url) owner.resources.push({ from: file, url });
}
