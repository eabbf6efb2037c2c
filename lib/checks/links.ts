import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import type { Refusal } from "../links/input-files.ts";
import type { PlacedLink } from "../links/linker.ts";
import { isBlockId } from "../links/wikilink.ts";
import { notice, warning, type Problem } from "../problems.ts";
import { bareName } from "../source/location.ts";
import { openingTitle } from "../source/opening.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { groupBy } from "../text/group.ts";
import { memoize } from "../text/memoize.ts";
import { didYouMean } from "../text/nearest.ts";
import { slug } from "../text/slug.ts";
import { filesFor } from "../text/urls.ts";
import { linkLinesIn } from "./link-lines.ts";

/** Each search for a near match reads every name in the site, so only the first broken links get one. */
const MOST_SUGGESTIONS = 200;

const BARE_HOST = /^(?:www\.|[a-z\d.-]+\.(?:com|org|net|io|dev|edu|gov)(?:\/|$))/i;

const REFUSALS: Record<Refusal, string> = {
  outside: "is outside the input folder, so it is not published. Move it into the input folder.",
  hidden: "is a hidden file, so it is not published. Remove the dot at the start of the file or folder name.",
  source: "is one of the site's source files, so it is not published. Link to a page, or to a copy.",
};

export interface FinishedSite {
  /** Every file in the output. */
  files: ReadonlySet<string>;
  pages: Page[];
  inputFiles: () => string[];
  isHeldBack: (page: Page) => boolean;
  /** The anchors in an output file, where it is HTML that this build made. */
  idsOf: (file: string) => Set<string> | undefined;
}

/** Links, anchors and images inside the site that lead nowhere. */
export function checkLinks(links: readonly PlacedLink[], site: FinishedSite): Problem[] {
  let suggestions = 0;
  let bySlug: Map<string, Page[]> | undefined;
  const hints: Hints = {
    suggest: (written, candidates) =>
      ++suggestions <= MOST_SUGGESTIONS ? didYouMean(written, candidates()) : "",
    pagesAt: (slug) => (bySlug ??= groupBy(site.pages, (page) => page.slug)).get(slug) ?? [],
  };
  const linesIn = memoize(linkLinesIn, 1);

  return links.flatMap((link) => {
    const fault = faultOf(link, site, hints);
    if (!fault) return [];
    const place = { file: link.from.file, line: linesIn(link.from)(link) };
    // Only other sites request the share image, and a later step of the build may generate it.
    if (link.tag === "meta" && link.inFrontMatter) return notice("page-key", place, fault.message);
    return fault.kind === "embed"
      ? notice("embed", place, fault.message)
      : warning(fault.kind, place, fault.message);
  });
}

interface Hints {
  suggest: (written: string, candidates: () => Iterable<string>) => string;
  pagesAt: (slug: string) => Page[];
}

function faultOf(
  link: PlacedLink,
  site: FinishedSite,
  hints: Hints,
): { kind: string; message: string } | undefined {
  const { destination, written, fragment, id, tag } = link;
  const subject = `${tag === "img" || tag === "meta" ? "image" : "link to"} "${written}"`;
  if (link.whyNotEmbedded) {
    const name = written + (fragment && `#${fragment}`);
    return { kind: "embed", message: `embed of "${name}" is only a link, because ${link.whyNotEmbedded}` };
  }
  if (destination.kind === "file") return undefined;
  if (destination.kind === "refused")
    return { kind: "private-file", message: `${subject} ${REFUSALS[destination.reason]}` };
  if (destination.kind === "page" && site.isHeldBack(destination.page)) {
    const message =
      link.inFrontMatter && tag === "a"
        ? `redirect to "${written}" leads to a page that is not published, so it goes to the home page, if there is one. Publish that page, or change the redirect.`
        : link.isEmbed
          ? `embed of "${written}" names a page that is not published, so it shows nothing. Publish that page, or remove the embed.`
          : `${subject} leads to a page that is not published, so it is plain text. Publish that page, or remove the link.`;
    return { kind: "link-to-draft", message };
  }

  const url =
    destination.kind === "page" ? destination.page.url : destination.kind === "url" ? destination.path : "";
  const file = url && filesFor(url).find((file) => site.files.has(file));
  if (!file) {
    if (link.form === "url" && BARE_HOST.test(written)) {
      return {
        kind: "link",
        message: `${subject} is read as a path in this site. Start it with "https://".`,
      };
    }
    const isPage = tag === "a" && !/\.(?!md$|markdown$|html$)[a-z]\w{0,3}$/i.test(written);
    const hint =
      (isPage && movedHint(link, hints)) || hints.suggest(written, () => namesLike(link, isPage, site));
    const fix = isPage ? " Correct the link, or add the page." : " Correct the path, or add the file.";
    return {
      kind: isPage ? "link" : "file",
      message: `${subject} finds no ${isPage ? "page" : "file"}.${hint || fix}`,
    };
  }

  const ids = tag === "a" && !/^(top|:~:.*|)$/.test(id) ? site.idsOf(file) : undefined;
  if (!ids || ids.has(id)) return undefined;
  if (isBlockId(id)) {
    const message = `link to "${written}#${fragment}" finds no such block, so it leads to the top of the page. End a paragraph or a list item with " ${fragment}".`;
    return { kind: link.form === "name" ? "embed" : "anchor", message };
  }
  const hint =
    hints.suggest(`#${id}`, () => [...ids].map((id) => `#${id}`)) || " Correct it, or add the heading.";
  return { kind: "anchor", message: `link to "${written}#${fragment}" finds no such heading.${hint}` };
}

/** A link that was right under another generator's URLs, or before its file moved, still ends in the page's slug. */
function movedHint({ form, written, from }: PlacedLink, { pagesAt }: Hints): string {
  if (form !== "url") return "";
  const { name, ext } = posix.parse(written);
  const wanted = slug(bareName(isMarkdownFile(written) || ext === ".html" ? name : name + ext));
  const [page, ...others] = pagesAt(wanted).filter(
    (page) => page !== from && page.language === from.language,
  );
  if (!page || others.length > 0) return "";
  if (isMarkdownFile(written)) {
    return ` Did you mean "${posix.relative(`/${posix.dirname(from.source)}`, `/${page.source}`)}"?`;
  }
  const option = page.isPost ? ' The option "permalink" keeps posts at their old URLs.' : "";
  return ` Did you mean "${page.url}"?${option}`;
}

/** The site's pages or files, written the way that the link is. */
function namesLike({ form, written, from }: PlacedLink, isPage: boolean, site: FinishedSite): string[] {
  const fromHere = (path: string): string => {
    if (form !== "url" && !written.includes("/")) return posix.basename(path);
    return written.startsWith("/")
      ? `/${path}`
      : posix.relative(`/${posix.dirname(from.source)}`, `/${path}`);
  };
  if (!isPage) return [...site.inputFiles().map(fromHere), ...[...site.files].map((file) => `/${file}`)];
  const hasExtension = isMarkdownFile(written);
  if (form === "url" && !hasExtension && written.startsWith("/")) {
    return [...site.files].map((file) => `/${file.replace(/(^|\/)index\.html$/, "$1")}`);
  }
  const others = site.pages.filter((page) => page !== from);
  const paths = others.map(({ source }) => fromHere(hasExtension ? source : source.replace(/\.[^./]+$/, "")));
  return form === "name"
    ? [
        ...paths,
        ...others.flatMap(({ title, fields, markdown }) => [title, openingTitle(markdown), ...fields.names]),
      ]
    : paths;
}
