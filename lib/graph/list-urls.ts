import { fileOf } from "../text/urls.ts";

/** The URL of a list. `isGenerated` tells whether Almanac would write it. `""` if nobody does. */
export type LocateList = (url: string, isGenerated: boolean) => string;

/** `/tags.html` for `/tags/`, and the reverse. Many hosts answer both from one file. */
export function nearUrl(url: string): string {
  if (url.endsWith("/")) return url === "/" ? url : `${url.slice(0, -1)}.html`;
  return url.endsWith("/index.html") ? url : url.replace(/\.html$/, "/");
}

/** The URL under which the site has a page of its own at `url`, or near it. */
export function ownUrl(url: string, hasFile: (file: string) => boolean): string | undefined {
  return url === "" ? undefined : [url, nearUrl(url)].find((candidate) => hasFile(fileOf(candidate)));
}
