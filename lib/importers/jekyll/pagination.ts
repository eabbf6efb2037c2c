import path, { posix } from "node:path";
import { statOf } from "../../output/files.ts";
import { textOf } from "../../source/values.ts";
import { isOn, recordOf, type Config } from "./config.ts";
import { expand, writtenUrl } from "./urls.ts";

interface Pagination {
  perPage: number;
  pagerUrl: (listUrl: string, number: number) => string;
}

export function paginationOf(config: Config): Pagination | undefined {
  const { paginate, paginate_path: written, pagination } = config.data;
  const { enabled, per_page: perPage = 10, permalink } = recordOf(pagination);
  const folderOf = (listUrl: string): string => listUrl.replace(/\.html$/, "/");
  if (isOn(enabled)) {
    const pattern = textOf(permalink) ?? "/page:num/";
    return {
      perPage: Number(perPage),
      pagerUrl: (listUrl, number) =>
        writtenUrl(expand(`${folderOf(listUrl)}/${pattern}`, { num: String(number) })),
    };
  }
  if (!(Number(paginate) > 0)) return undefined;
  const pattern = posix.join("/", textOf(written) ?? "page:num", "/");
  // Unlike its second version, jekyll-paginate splits only one list.
  const listUrl = indexAbove(config, posix.dirname(pattern));
  // The posts are at /posts/ when the site has a home page of its own.
  const isTheList = (url: string): boolean => url === listUrl || (url === "/posts/" && listUrl === "/");
  return {
    perPage: Number(paginate),
    pagerUrl: (url, number) =>
      isTheList(url) ? expand(pattern, { num: String(number) }) : `${folderOf(url)}page/${number}/`,
  };
}

function indexAbove(config: Config, folder: string): string {
  const hasIndex = folder === "/" || statOf(path.join(config.source, folder, "index.html"));
  return hasIndex ? posix.join(folder, "/") : indexAbove(config, posix.dirname(folder));
}
