import { groupBy } from "../../text/group.ts";
import { fileOf } from "../../text/urls.ts";
import { flagAt } from "../data.ts";
import { unindentShortcodes } from "../shortcodes.ts";
import type { Folders, ImportedContent, ImportedPage, Redirect, ScanContext } from "../types.ts";
import { findContent, findStaticFiles } from "./files.ts";
import { almanacUrlOf, importPage, postTester, resourcesOf } from "./import-page.ts";
import type { Language } from "./languages.ts";
import { listsOf, type Verdicts } from "./lists.ts";
import { readMenu } from "./menu.ts";
import type { Mounts } from "./mounts.ts";
import type { HugoPage, Tree } from "./page.ts";
import { pageFinder } from "./refs.ts";
import { translateShortcodes } from "./shortcodes.ts";
import { attachResource, buildTree } from "./tree.ts";
import { aliasesOf } from "./urls.ts";

export function scan(
  folders: Folders,
  mounts: Mounts,
  languages: Language[],
  { statusOf }: ScanContext,
): ImportedContent {
  const content = findContent(folders, mounts, languages);
  const filesByLanguage = groupBy(content.pages, ({ language }) => language);
  const trees = new Map<Language, Tree>();
  for (const language of languages.filter(({ isDisabled }) => !isDisabled)) {
    const { tree, problems } = buildTree(language, filesByLanguage.get(language) ?? [], folders.input);
    trees.set(language, tree);
    content.problems.push(...problems);
  }
  for (const resource of content.resources) attachResource(resource, trees);

  const all = [...trees.values()].flatMap((tree) => [...tree.values()]);
  const [findPage, isPost] = [pageFinder(trees), postTester(all)];
  const imported = new Map<HugoPage, ImportedPage>();
  for (const page of all) {
    if (!page.file) continue;
    const body = translateShortcodes(unindentShortcodes(page.file.source.body), page, findPage);
    const source = { ...page.file.source, body };
    imported.set(page, importPage(page, { ...page.file, source }, isPost(page), trees.size > 1));
  }
  const statuses = new Map([...imported].map(([page, each]) => [page, statusOf(each)]));
  const verdicts: Verdicts = {
    isPost,
    isListed: (page) => statuses.get(page) === "listed",
    isPublished: (page) => (page.file ? statuses.get(page) !== "heldBack" : !flagAt(page.data, "draft")),
  };
  const published = all.filter(verdicts.isPublished);
  giveAliases(published, imported);

  const lists = [...trees.values()].map((tree) => listsOf(tree, verdicts));
  const menus = [...trees].map(
    ([{ code }, tree]) => [code, readMenu(tree, findPage, verdicts.isPublished)] as const,
  );
  const [main, ...others] = trees.keys();
  return {
    pages: [...imported.values()],
    files: [
      ...findStaticFiles(folders, mounts),
      ...published.filter(({ file }) => !file).flatMap(resourcesOf),
    ],
    lists: lists.flatMap(({ lists }) => lists),
    feeds: lists.flatMap(({ feeds }) => feeds),
    languageSitemap: main && others.length > 0 ? `/${main.key}/sitemap.xml` : undefined,
    redirects: [
      ...homeRedirects([...trees.keys()]),
      ...published.flatMap(formerUrls),
      ...lists.flatMap(({ redirects }) => redirects),
    ],
    menus: Object.fromEntries(menus.filter(([, menu]) => menu.length > 0)),
    problems: content.problems,
  };
}

/** Hugo says nothing when a page or another alias has an alias's URL, so a correct site may have such. */
function giveAliases(pages: HugoPage[], imported: Map<HugoPage, ImportedPage>): void {
  const taken = new Set(pages.map(({ url }) => fileOf(url)));
  for (const page of pages) {
    for (const alias of aliasesOf(page)) {
      if (!taken.has(fileOf(alias))) imported.get(page)?.aliases?.push(alias);
      taken.add(fileOf(alias));
    }
  }
}

/** Before version 0.155, Hugo did not put an alias below its language's root. */
function formerUrls(page: HugoPage): Redirect[] {
  const to = almanacUrlOf(page);
  const urls = [
    ...(page.url.includes("#") ? [page.url] : []),
    ...(page.language.root === "/" ? [] : aliasesOf(page, "/")),
  ];
  return urls.map((url) => ({ url, to }));
}

/** The default language answers both at `/` and at `/en/`. */
function homeRedirects([main, ...others]: Language[]): Redirect[] {
  if (!main || flagAt(main.settings, "disabledefaultlanguageredirect")) return [];
  if (main.root !== "/") return [{ url: "/", to: main.root }];
  return others.length > 0 ? [{ url: `/${main.key}/`, to: "/" }] : [];
}
