import { posix } from "node:path";
import type { Pagination } from "./types.ts";

/** With a slash at each end. */
export const folderUrl = (folder: string): string => posix.join("/", folder, "/");

/** The folder of a list's pagers and feeds, or of a page's own files: `/a/` for both `/a/` and `/a.html`. */
export const folderOf = (url: string): string => url.replace(/(?:\.html?)?\/?$/, "/");

/** Pagers such as `/blog/FOLDER/2/`. */
export function pagerUrlIn(folder: string): Pagination["pagerUrl"] {
  return (listUrl, number) => folderUrl(`${folderOf(listUrl)}${folder}/${number}`);
}
