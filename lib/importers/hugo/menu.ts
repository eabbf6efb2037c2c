import { posix } from "node:path";
import { htmlToText } from "../../html/text.ts";
import { isRecord, itemsOf } from "../../source/values.ts";
import { compareCodePoints } from "../../text/compare.ts";
import { isExternal } from "../../text/urls.ts";
import { recordAt, textAt, textsAt, type Data } from "../data.ts";
import type { MenuItem } from "../types.ts";
import { weightOf } from "./config.ts";
import { titleOf } from "./front-matter.ts";
import { almanacUrlOf } from "./import-page.ts";
import type { HugoPage, Tree } from "./page.ts";
import type { FindPage } from "./refs.ts";

/** What themes call the menu in their header. */
const HEADER_MENUS = ["main", "header", "nav", "navbar", "primary", "top"];

interface Item {
  settings: Data;
  page?: HugoPage;
}

/** The header's links, from the config and from front matter. Almanac's menu has one level. */
export function readMenu(
  tree: Tree,
  findPage: FindPage,
  isPublished: (page: HugoPage) => boolean,
): MenuItem[] {
  const home = tree.get("/")!;
  const { settings, root } = home.language;
  const urls = new Set([...tree.values()].map(({ url }) => url));
  const itemsIn = (name: string): Item[] => [
    ...itemsOf(recordAt(settings, "menus")[name])
      .filter(isRecord)
      .map((settings) => {
        const ref = textAt(settings, "pageref");
        return { settings, page: ref ? findPage(ref, home) : undefined };
      }),
    ...[...tree.values()].flatMap((page) => ownItem(page, name)),
  ];

  function linkOf({ settings, page }: Item): { title: string; url: string; weight: number }[] {
    const title =
      htmlToText(textAt(settings, "name") ?? "") ||
      (page && (textAt(page.data, "linktitle") ?? titleOf(page)));
    const url = page ? almanacUrlOf(page) : (textAt(settings, "url") ?? textAt(settings, "pageref"));
    if (!title || !url || url === "#" || (page && !isPublished(page))) return [];
    // Themes put the language's root before such a path.
    const known = [root, "/"].map((top) => posix.join(top, url, "/")).find((path) => urls.has(path));
    const weight = weightOf(settings.weight ? settings : page?.data);
    return [{ title, url: page || isExternal(url) ? url : (known ?? posix.join("/", url)), weight }];
  }

  const items = HEADER_MENUS.map(itemsIn).find((items) => items.length > 0) ?? [];
  const top = items.filter(({ settings }) => !settings.parent);
  // The items below a heading that leads nowhere take its place.
  const headings = new Set(
    top
      .filter((item) => !item.page && linkOf(item).length === 0)
      .map(({ settings }) => settings.identifier ?? settings.name),
  );
  return [...top, ...items.filter(({ settings }) => settings.parent && headings.has(settings.parent))]
    .flatMap(linkOf)
    .sort((a, b) => a.weight - b.weight || compareCodePoints(a.title, b.title))
    .map(({ title, url }) => ({ title, url }));
}

function ownItem(page: HugoPage, name: string): Item[] {
  const menus = page.data.menus ?? page.data.menu;
  const isNamed = isRecord(menus) ? name in menus : textsAt({ menus }, "menus").includes(name);
  const isSection =
    page.kind === "section" && page.segments.length === 1 && page.language.settings.sectionpagesmenu === name;
  return isNamed || isSection ? [{ settings: recordAt(menus, name), page }] : [];
}
