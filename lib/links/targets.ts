import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { decodeUrl, fileOf, filesFor, isExternal, resolvePath, splitUrl } from "../text/urls.ts";
import type { FoundFile, InputFiles, Refusal } from "./input-files.ts";
import type { PageIndex } from "./page-index.ts";
import { parseWikilink, textFor, writtenWikilink } from "./wikilink.ts";

/** Folders that other generators serve from the root. */
const STATIC_FOLDERS = ["", "static", "public", "source", "content", "assets"];

export type Destination =
  | { kind: "page"; page: Page }
  | { kind: "file"; path: string }
  /** Maybe a generated page or a copied file, which only the finished site can tell. */
  | { kind: "url"; path: string }
  | { kind: "refused"; reason: Refusal }
  | { kind: "missing" };

export interface Link {
  /** `name`: a wikilink. `tag`: another generator's link tag. */
  form: "url" | "name" | "tag";
  /** The target as its author wrote it. */
  written: string;
  query: string;
  fragment: string;
  destination: Destination;
  /** The text for a wikilink, where the parser took a `#` in its name for the start of a heading. */
  label?: string;
}

export interface LinkIndexes {
  pages: PageIndex;
  files: InputFiles;
  /** Files in the output folder that the site copies itself. */
  copied: ReadonlyMap<string, string>;
  pathPrefix: string;
  /** Output files that an importer has rendered. A link to one must not publish its source. */
  rendered?: ReadonlySet<string>;
}

/** Works out where a link leads. Undefined for one that leaves the site. */
export function followLink(url: string, from: Page, indexes: LinkIndexes): Link | undefined {
  const wikilink = writtenWikilink(url);
  if (wikilink !== undefined) return followWikilink(wikilink, from, indexes);

  const tag = /^(?:page:|@(?=\/))(.*)/s.exec(url)?.[1];
  const exact = tag === undefined ? followFileName(url, from, indexes) : undefined;
  if (exact) return exact;
  if (tag === undefined && (url === "" || isExternal(url))) return undefined;
  const { path, query, fragment } = splitUrl(tag ?? url);
  // A browser reads a backslash as a slash, and authors on Windows write them.
  const written = decodeUrl(path).replaceAll("\\", "/");
  return {
    form: tag === undefined ? "url" : "tag",
    written,
    query,
    fragment: decodeUrl(fragment),
    destination: tag === undefined ? byUrl(written, from, indexes) : byName(written, from, indexes),
  };
}

function followWikilink(wikilink: string, from: Page, indexes: LinkIndexes): Link {
  const { name, target, heading, label } = parseWikilink(wikilink);
  const link = { form: "name", query: "" } as const;
  for (const [written, fragment] of target && name.includes("#") ? readingsOf(name) : []) {
    const destination = written.includes("#") ? byName(written, from, indexes) : undefined;
    if (destination && destination.kind !== "missing")
      return { ...link, written, fragment, destination, label: label ?? textFor(written, fragment) };
  }
  return { ...link, written: target, fragment: heading, destination: byName(target, from, indexes) };
}

/** `Why?.md`, `C#.md` and `Re: plans.md` mean something else as URLs, unless a file has just that name. */
function followFileName(url: string, from: Page, indexes: LinkIndexes): Link | undefined {
  if (/^#|\/\/|^(?:data|mailto):/i.test(url)) return undefined;
  for (const [path, fragment] of readingsOf(url)) {
    if (!/\.\w+$/.test(path) || !(/[?#]/.test(path) || isExternal(path))) continue;
    const written = decodeUrl(path);
    const destination = isExternal(path)
      ? bySourcePath(written, from, indexes)
      : byUrl(written, from, indexes);
    if (destination?.kind === "page" || destination?.kind === "file")
      return { form: "url", written, query: "", fragment: decodeUrl(fragment), destination };
  }
  return undefined;
}

/** As a name alone, and as a name and a fragment. */
function readingsOf(text: string): [name: string, fragment: string][] {
  const at = text.lastIndexOf("#");
  const whole: [string, string] = [text, ""];
  return at < 0 ? [whole] : [whole, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

const toPage = (page: Page | undefined): Destination | undefined => page && { kind: "page", page };
const toFile = (found: FoundFile | undefined): Destination | undefined =>
  found &&
  ("path" in found ? { kind: "file", path: found.path } : { kind: "refused", reason: found.refused });

function byName(name: string, from: Page, indexes: LinkIndexes): Destination {
  const { pages, files } = indexes;
  if (name === "") return { kind: "page", page: from };
  const isPath = /^\.{0,2}\//.test(name);
  const hasExtension = /\.\w+$/.test(name) && !isMarkdownFile(name);
  return (
    (isPath ? bySourcePath(name, from, indexes) : undefined) ??
    toPage(pages.byName(name, from)) ??
    bySourcePath(name, from, indexes) ??
    (hasExtension ? toFile(files.findByName(name.replace(/^\//, ""), from.source)) : undefined) ?? {
      kind: "missing",
    }
  );
}

function byUrl(path: string, from: Page, indexes: LinkIndexes): Destination {
  const { pages, files, copied, pathPrefix } = indexes;
  if (path === "") return { kind: "page", page: from };
  const url = resolvePath(from.url, path);
  if (indexes.rendered?.has(fileOf(url))) return { kind: "url", path: url };
  const isSource = isMarkdownFile(path);
  const isCopied = filesFor(url).some((file) => copied.has(file));
  if (isCopied && !isSource && path.startsWith("/")) return { kind: "url", path: url };

  // "setup" and "../setup.md" are read as an editor reads them; "../setup/" as a browser does.
  const asUrl = toPage(pages.byUrl(url));
  const asSource = bySourcePath(path, from, indexes);
  const readsAsUrl = !isSource && (path.endsWith("/") || path.startsWith("/"));
  const found = readsAsUrl ? (asUrl ?? asSource) : (asSource ?? asUrl);
  if (found) return found;

  if (pathPrefix !== "/" && path.startsWith(pathPrefix))
    return byUrl(path.slice(pathPrefix.length - 1), from, indexes);
  // Obsidian writes a Markdown link with only the file's name when that is unique.
  const isBareName = !path.includes("/") && /\.\w+$/.test(path) && !isCopied;
  const named = isSource ? toPage(isBareName ? pages.byName(path, from) : undefined) : undefined;
  if (isSource) return named ?? (isCopied ? { kind: "url", path: url } : { kind: "missing" });
  return (isBareName ? toFile(files.findByName(path, from.source)) : undefined) ?? { kind: "url", path: url };
}

function bySourcePath(path: string, from: Page, { pages, files }: LinkIndexes): Destination | undefined {
  const folder = posix.dirname(from.source);
  const ownFolder = from.source.replace(/\.[^./]+$/, "");
  const bases = path.startsWith("/")
    ? [...STATIC_FOLDERS, ...files.fileFolders]
    : [folder, ownFolder, ...(path.startsWith(".") ? [] : [""])];
  for (const base of bases) {
    const candidate = posix.join(base || ".", `./${path}`);
    const found = toPage(pages.byPath(candidate, from.language)) ?? toFile(files.find(candidate));
    if (found) return found;
  }
  return undefined;
}
