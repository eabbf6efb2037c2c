import path, { posix } from "node:path";
import { statOf } from "../../output/files.ts";
import { textOf } from "../../source/values.ts";
import { isOn, recordOf, type Data } from "../data.ts";
import type { Pagination } from "../types.ts";
import { folderOf, pagerUrlIn } from "../urls.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import { expand, writtenUrl } from "./urls.ts";

/** By the settings of jekyll-paginate-v2. */
function secondVersion({ per_page: perPage = 10, permalink }: Data): Pagination {
  const pattern = textOf(permalink) ?? "/page:num/";
  return {
    perPage: Number(perPage),
    pagerUrl: (listUrl, number) =>
      writtenUrl(expand(`${folderOf(listUrl)}/${pattern}`, { num: String(number) })),
  };
}

/** In jekyll-paginate-v2, a page's own settings replace those of the config. */
export function ownPaginations(config: Config, documents: Document[]): Map<string, Pagination> {
  const usual = recordOf(config.data.pagination);
  return new Map(
    documents
      .filter(({ data }) => isOn(usual.enabled) && isOn(recordOf(data.pagination).enabled))
      .map(({ url, data }) => [url, secondVersion({ ...usual, ...recordOf(data.pagination) })]),
  );
}

export function paginationOf(config: Config): Pagination | undefined {
  const { paginate, paginate_path: written, pagination } = config.data;
  if (isOn(recordOf(pagination).enabled)) return secondVersion(recordOf(pagination));
  if (!(Number(paginate) > 0)) return undefined;
  const pattern = posix.join("/", textOf(written) ?? "page:num", "/");
  // Unlike its second version, jekyll-paginate splits only one list.
  const listUrl = indexAbove(config, posix.dirname(pattern));
  // The posts are at /posts/ when the site has a home page of its own.
  const isTheList = (url: string): boolean => url === listUrl || (url === "/posts/" && listUrl === "/");
  return {
    perPage: Number(paginate),
    pagerUrl: (url, number) =>
      isTheList(url) ? expand(pattern, { num: String(number) }) : pagerUrlIn("page")(url, number),
  };
}

function indexAbove(config: Config, folder: string): string {
  const hasIndex = folder === "/" || statOf(path.join(config.source, folder, "index.html"));
  return hasIndex ? posix.join(folder, "/") : indexAbove(config, posix.dirname(folder));
}
