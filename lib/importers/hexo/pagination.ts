import { itemsOf, textOf } from "../../source/values.ts";
import { valueAt } from "../data.ts";
import type { Pagination } from "../types.ts";
import { folderUrl, pagerUrlIn } from "../urls.ts";
import type { Settings } from "./config.ts";
import type { Post } from "./posts.ts";
import { termSlug } from "./terms.ts";
import { homeUrl } from "./urls.ts";

type GeneratorName = "index" | "archive" | "tag" | "category";

export function perPageOf(settings: Settings, generator: GeneratorName): number {
  const usual = generator === "archive" && settings.archive === 1 ? 0 : settings.per_page;
  const size = valueAt(settings, `${generator}_generator.per_page`) ?? usual ?? 10;
  return Math.max(0, Math.trunc(Number(size))) || 0;
}

/** Each of Hexo's generators has its own page size. */
export function paginationsOf(settings: Settings, posts: Post[]): Map<string, Pagination> {
  const paginations = new Map<string, Pagination>();
  function add(generator: GeneratorName, url: string, folder = settings.pagination_dir): void {
    paginations.set(folderUrl(url), {
      perPage: perPageOf(settings, generator),
      pagerUrl: pagerUrlIn(folder),
    });
  }

  const homeFolder = textOf(valueAt(settings, "index_generator.pagination_dir"));
  if (homeFolder) add("index", homeUrl(settings), homeFolder);
  add("archive", settings.archive_dir);
  for (const { date, source } of posts) {
    for (const format of ["yyyy", "yyyy/MM"])
      add("archive", `${settings.archive_dir}/${date.toFormat(format)}`);
    for (const name of itemsOf(source.frontMatter.tags))
      add("tag", `${settings.tag_dir}/${termSlug(settings, "tags", String(name))}`);
    for (const name of itemsOf(source.frontMatter.categories))
      add("category", `${settings.category_dir}/${termSlug(settings, "categories", String(name))}`);
  }
  return paginations;
}
