import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import type { Refusal } from "../links/input-files.ts";
import type { PlacedLink } from "../links/linker.ts";
import { warning, type Problem } from "../problems.ts";
import { didYouMean } from "../text/nearest.ts";
import { encodeUrl, filesFor } from "../text/urls.ts";

/** Each search for a near match reads every name in the site, so only the first broken links get one. */
const MOST_SUGGESTIONS = 200;

const REFUSALS: Record<Refusal, string> = {
  outside: "is outside the input folder, so it is not published. Move it inside.",
  hidden: "is a hidden file, so it is not published. Rename it or its folder to start with no dot.",
  source: "is one of the site's source files, so it is not published. Link to a page, or to a copy.",
};

export interface FinishedSite {
  /** Every file in the output. */
  files: ReadonlySet<string>;
  pages: Page[];
  inputFiles: () => string[];
  isWithheld: (page: Page) => boolean;
  /** The anchors in an output file, where it is HTML that this build made. */
  idsOf: (file: string) => Set<string> | undefined;
}

/** Links, anchors and images inside the site that lead nowhere. */
export function checkLinks(links: readonly PlacedLink[], site: FinishedSite): Problem[] {
  let suggestions = 0;
  const suggest = (written: string, candidates: () => Iterable<string>): string =>
    ++suggestions <= MOST_SUGGESTIONS ? didYouMean(written, candidates()) : "";

  return links.flatMap((link) => {
    const fault = faultOf(link, site, suggest);
    return fault ? [warning(fault.kind, { file: link.from.file, line: lineOf(link) }, fault.message)] : [];
  });
}

type Suggest = (written: string, candidates: () => Iterable<string>) => string;

function faultOf(
  link: PlacedLink,
  site: FinishedSite,
  suggest: Suggest,
): { kind: string; message: string } | undefined {
  const { destination, written, fragment, tag } = link;
  const subject = `${tag === "img" ? "image" : "link to"} "${written}"`;
  if (destination.kind === "file") return undefined;
  if (destination.kind === "refused")
    return { kind: "private-file", message: `${subject} ${REFUSALS[destination.reason]}` };
  if (destination.kind === "page" && site.isWithheld(destination.page)) {
    const message = `${subject} leads to a page that is not published, so it is plain text. Publish that page, or remove the link.`;
    return { kind: "link-to-draft", message };
  }

  const url =
    destination.kind === "page" ? destination.page.url : destination.kind === "url" ? destination.path : "";
  const file = url && filesFor(url).find((file) => site.files.has(file));
  if (!file) {
    const isPage = tag === "a" && !/\.(?!md$|markdown$|html$)[a-z]\w{0,3}$/i.test(written);
    const hint = suggest(written, () => namesLike(link, isPage, site));
    const fix = isPage ? " Correct the link, or add the page." : " Correct the path, or add the file.";
    return {
      kind: isPage ? "link" : "file",
      message: `${subject} finds no ${isPage ? "page" : "file"}.${hint || fix}`,
    };
  }

  const ids = tag === "a" && !/^(top|:~:.*|)$/.test(fragment) ? site.idsOf(file) : undefined;
  if (!ids || ids.has(fragment)) return undefined;
  const hint =
    suggest(`#${fragment}`, () => [...ids].map((id) => `#${id}`)) || " Correct it, or add the heading.";
  return { kind: "anchor", message: `link to "${written}#${fragment}" finds no such heading.${hint}` };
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
  const hasExtension = /\.(md|markdown)$/i.test(written);
  if (form === "url" && !hasExtension && written.startsWith("/")) {
    return [...site.files].map((file) => `/${file.replace(/(^|\/)index\.html$/, "$1")}`);
  }
  return site.pages.map(({ source }) => fromHere(hasExtension ? source : source.replace(/\.[^./]+$/, "")));
}

/** Lines are looked for only when a link is broken, which keeps positions out of the parser. */
function lineOf({ from, written, fragment }: PlacedLink): number | undefined {
  const forms = [written, encodeUrl(written)];
  const needles = [
    ...(fragment ? forms.map((form) => `${form}#${fragment}`) : []),
    ...forms.flatMap((form) => (form ? [`](${form})`, `[[${form}`, `(${form}`, `"${form}`, form] : [])),
  ];
  const found = needles.map((needle) => from.markdown.indexOf(needle)).find((index) => index >= 0);
  if (found === undefined) return from.lineOf("cover") ?? from.lineOf("image") ?? from.lineOf("redirect");
  return from.bodyLine + from.markdown.slice(0, found).split("\n").length - 1;
}
