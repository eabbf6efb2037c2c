import type { Page } from "../graph/page.ts";
import { referencesIn } from "../html/references.ts";
import { notice, type Problem } from "../problems.ts";
import { addTo } from "../text/group.ts";
import { decodeUrl, filesFor, isExternal, resolvePath, splitUrl } from "../text/urls.ts";
import type { FinishedSite } from "./links.ts";

/** The development server handles the first path, and the search index is written after this check. */
const MADE_LATER = /^\/\.11ty\/|\/_?pagefind\//;
/** A fragment that is no id: the top of the page, a text fragment, or a route for a script. */
const NO_ANCHOR = /^(?:top$|$|:~:|[!/])|=/;

export interface OwnSite extends Pick<FinishedSite, "idsOf"> {
  pathPrefix: string;
  /** Whether the finished site has a file, by its path from the output folder. */
  has: (file: string) => boolean;
  /** Whether a plugin may yet write what an element with this tag links to. */
  mayBeWritten: (tag: string, path: string) => boolean;
}

export interface OwnPage {
  page: Page;
  /** The finished page, and its path from the output folder. */
  html: string;
  file: string;
}

/** Links that lead nowhere on pages that the site renders. One that a layout repeats is reported once. */
export function checkOwnLinks(pages: OwnPage[], site: OwnSite): Problem[] {
  const faults = new Map<string, { page: Page; url: string }[]>();
  for (const own of pages) {
    const hasBase = /<base\s[^<>]*href/i.test(own.html);
    const tags = new Map(referencesIn(own.html).map(({ tag, url }) => [url, tag]));
    for (const [url, tag] of tags) {
      const fault = hasBase && !url.startsWith("/") ? undefined : faultOf(url, tag, own, site);
      if (fault) addTo(faults, fault, { page: own.page, url });
    }
  }
  return [...faults].map(([fault, uses]) => {
    const writer = uses.find(({ page, url }) => page.markdown.includes(url));
    const line = writer && lineOf(writer.url, writer.page);
    const others = uses.length - 1;
    const spread = others > 0 ? `, here and on ${others} more ${others === 1 ? "page" : "pages"}` : "";
    const place = { file: (writer ?? uses[0])?.page.file, line };
    const where = others > 0 && !writer ? " It may come from a layout." : "";
    return notice(
      "own-page-link",
      place,
      `${fault}${spread}. Correct it, or add the missing target.${where}`,
    );
  });
}

function faultOf(url: string, tag: string, { page, file }: OwnPage, site: OwnSite): string | undefined {
  if (url === "" || isExternal(url)) return undefined;
  const { path, fragment } = splitUrl(url);
  const address = resolvePath(site.pathPrefix + page.url.slice(1), decodeUrl(path));
  // What lies outside the path prefix belongs to another site on the same host.
  if (!`${address}/`.startsWith(site.pathPrefix) || MADE_LATER.test(address)) return undefined;

  const inSite = `/${address.slice(site.pathPrefix.length)}`;
  const target = path === "" ? file : filesFor(inSite).find(site.has);
  const subject = `${tag === "img" ? "image" : "link to"} "${decodeUrl(url)}"`;
  if (target === undefined)
    return site.mayBeWritten(tag, inSite)
      ? undefined
      : `${subject} finds no ${tag === "a" ? "page" : "file"}`;

  const ids = tag === "a" && !NO_ANCHOR.test(fragment) ? site.idsOf(target) : undefined;
  return !ids || ids.has(fragment) || ids.has(decodeUrl(fragment))
    ? undefined
    : `${subject} finds no such heading`;
}

function lineOf(url: string, { markdown, bodyLine, fileLine }: Page): number {
  return fileLine(bodyLine + markdown.slice(0, markdown.indexOf(url)).split("\n").length - 1);
}
