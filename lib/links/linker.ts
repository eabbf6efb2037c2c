import { posix } from "node:path";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { rewriteReferences, type Reference, type Replacement } from "../html/references.ts";
import type { FileKey } from "../output/letter-case.ts";
import { addTo } from "../text/group.ts";
import { memoize } from "../text/memoize.ts";
import { slug } from "../text/slug.ts";
import { encodePath, encodeUrl } from "../text/urls.ts";
import { findLinkedBlocks, nameBlocks } from "./linked-blocks.ts";
import { followLink, type Link, type LinkIndexes } from "./targets.ts";
import type { UrlResolver } from "./url-resolver.ts";
import { isBlockId, textForMissing, writtenWikilink } from "./wikilink.ts";

export interface LinkerSettings extends LinkIndexes {
  resolver: UrlResolver;
  isHeldBack: (page: Page) => boolean;
  /** The anchors of a page, where they are known before it is rendered. */
  idsOf: (page: Page) => Set<string> | undefined;
  /** An image transform looks for each image at its URL inside the input folder. */
  keepInputPaths: boolean;
  keyOf: FileKey;
}

/** A link as it was written into a page, for the checks. */
export interface PlacedLink extends Link {
  from: Page;
  tag: string;
  /** The anchor that `fragment` came to. */
  id: string;
  inFrontMatter: boolean;
  /** It is written as `![[Note]]`. */
  isEmbed?: boolean;
  /** Why an embed is only a link. This record is kept in addition to the record of the link itself. */
  whyNotEmbedded?: string;
}

/** The page that an embed names. */
interface Target {
  page: Page;
  /** `""` for all of it. */
  id: string;
  /** Of the page, and of the anchor in it. */
  href: string;
  url: string;
  isHeldBack: boolean;
}

/** Where a link is. A link in an embedded copy is already recorded on its original page. */
type Place = "body" | "frontMatter" | "copy";

/** Generators differ in where they put hyphens, and in whether they spell `&` and `+` out. */
const lettersOf = (id: string): string => id.replace(/-(?:and|plus|sharp)(?=-|$)|-/g, "");

/** Most links in a page are these, which are made with their heading and cannot be wrong. */
const isHeadingLink = (attributes: string): boolean => attributes.startsWith(' class="heading-link" href="#');

/** Writes the real URL into each link of a page, and keeps what that shows: backlinks and files in use. */
export class Linker {
  readonly links: PlacedLink[] = [];
  /** Output path -> path from the input folder. */
  readonly files = new Map<string, string>();
  readonly #settings: LinkerSettings;
  readonly #linkingTo = new Map<Page, Page[]>();
  readonly #copiedUrls: Map<string, string>;
  /** The source of each copy, the site's own included, by the key of its output path. */
  readonly #sourceAt: Map<string, string>;
  readonly #idsByLetters = memoize(
    (ids: Set<string>) =>
      new Map(
        [...ids].reverse().flatMap((id) => [id, slug(id)].map((form) => [lettersOf(form), id] as const)),
      ),
    Infinity,
  );
  readonly #notEmbedded = new Set<string>();
  #linkedBlocks: Map<Page, Set<string>> | undefined;

  constructor(settings: LinkerSettings) {
    this.#settings = settings;
    this.#sourceAt = new Map([...settings.copied].map(([output, input]) => [settings.keyOf(output), input]));
    this.#copiedUrls = new Map([...settings.copied].map(([output, input]) => [input, `/${output}`]));
  }

  link(html: string, from: Page): string {
    return rewriteReferences(html, (reference) => this.#replace(reference, from, "body"), isHeadingLink);
  }

  /** For HTML of a page that is linked in its own right, so that nothing is reported twice. */
  linkCopy(html: string, from: Page): string {
    return rewriteReferences(html, (reference) => this.#replace(reference, from, "copy"), isHeadingLink);
  }

  /** Gives their ids to the blocks of a page that links name. */
  nameBlocks(html: string, page: Page): string {
    const linked = (this.#linkedBlocks ??= findLinkedBlocks(this.#settings)).get(page);
    return linked ? nameBlocks(html, linked) : html;
  }

  targetOf(url: string, from: Page): Target | undefined {
    const link = followLink(url, from, this.#settings);
    if (link?.destination.kind !== "page") return undefined;
    const { page } = link.destination;
    const anchor = this.#idFor(link, page);
    const id = anchor === "top" && !this.#settings.idsOf(page)?.has(anchor) ? "" : anchor;
    const href = this.#settings.resolver.href(encodePath(page.url));
    return {
      page,
      id,
      href,
      url: href + (id && `#${encodePath(id)}`),
      isHeldBack: this.#settings.isHeldBack(page),
    };
  }

  /** Each embed is recorded once, however many pages show it. */
  noteNotEmbedded(url: string, from: Page, reason: string): void {
    const key = `${from.source}\n${url}`;
    const link = this.#notEmbedded.has(key) ? undefined : followLink(url, from, this.#settings);
    this.#notEmbedded.add(key);
    if (link)
      this.links.push({ ...link, from, tag: "a", id: "", inFrontMatter: false, whyNotEmbedded: reason });
  }

  /** For a URL in front matter. The result leaves out the path prefix, and is `""` for a page that is held back. */
  urlFor(url: string, from: Page, tag: string): string {
    const replacement = this.#replace({ tag, url }, from, "frontMatter");
    if (!replacement) return url;
    return "url" in replacement ? replacement.url : replacement.isHeldBack ? "" : url;
  }

  pagesLinkingTo(page: Page): Page[] {
    return [...new Set(this.#linkingTo.get(page))].sort(bySource);
  }

  #replace(
    { tag, url }: Reference,
    from: Page,
    place: Place,
  ): (Replacement & { isHeldBack?: boolean }) | undefined {
    const inFrontMatter = place === "frontMatter";
    const resolver = inFrontMatter ? { href: encodeUrl } : this.#settings.resolver;
    const link = followLink(url, from, this.#settings);
    if (!link) return undefined;
    const { destination, written } = link;
    const page = destination.kind === "page" ? destination.page : undefined;
    const id = page ? this.#idFor(link, page) : link.fragment;
    const wikilink = writtenWikilink(url);
    const isEmbed = wikilink?.startsWith("!");
    if (place !== "copy") this.links.push({ from, tag, id, inFrontMatter, isEmbed, ...link });
    const label = link.label === undefined ? undefined : { label: link.label, replacesLabel: true };
    const ending = link.query + (id && `#${encodePath(id)}`);

    if (destination.kind === "url") return { url: resolver.href(encodePath(destination.path) + ending) };
    if (destination.kind === "file")
      return { url: resolver.href(encodePath(this.#publish(destination.path, from)) + ending), ...label };
    if (page && this.#settings.isHeldBack(page)) return { text: posix.basename(written), isHeldBack: true };
    if (page && written === "" && wikilink) return { url: ending || "#top", label: link.fragment };
    if (page && written === "") return url === ending || !ending ? undefined : { url: ending };
    if (page) {
      if (page !== from && place !== "copy") addTo(this.#linkingTo, page, from);
      return { url: resolver.href(encodePath(page.url) + ending), label: page.title, ...label };
    }
    if (wikilink) return { text: textForMissing(wikilink), replacesLabel: true };
    return link.form === "tag" ? { text: written } : undefined;
  }

  /** A link may name a heading by its text, or by the id that another generator gave it. */
  #idFor({ fragment, form, written }: Link, page: Page): string {
    if (fragment === "") return "";
    const ids = this.#settings.idsOf(page);
    if (ids?.has(fragment)) return fragment;
    // A page that the site renders has no ids for its blocks.
    if (isBlockId(fragment)) return page.themed ? fragment.toLowerCase() : form === "name" ? "" : fragment;
    const id = slug(fragment);
    if (ids?.has(id)) return id;
    const alike = ids && this.#idsByLetters(ids).get(lettersOf(id));
    if (alike) return alike;
    // The heading that became the page's title has no anchor.
    if (ids && lettersOf(id) === lettersOf(slug(page.title))) return written === "" ? "top" : "";
    return form === "name" ? id : fragment;
  }

  /** A file in a page's own folder goes beside the page; any other keeps its path. */
  #publish(path: string, from: Page): string {
    const { keepInputPaths, keyOf } = this.#settings;
    const copiedUrl = this.#copiedUrls.get(path);
    if (copiedUrl && (!keepInputPaths || copiedUrl === `/${path}`)) return copiedUrl;

    // A folder of files may lie beside the input folder.
    const inside = path.replace(/^(?:\.\.\/)+/, "");
    const isBundle = from.location.indexRank !== undefined;
    const ownFolder = `${isBundle ? posix.dirname(from.source) : from.source.replace(/\.[^./]+$/, "")}/`;
    const isOwn = path.startsWith(ownFolder) && from.url.endsWith("/");
    const tidy = isOwn
      ? from.url.slice(1) + path.slice(ownFolder.length)
      : inside.replace(/^(static|public)\//, "");
    // Many hosts do not serve folders that start with "." or "_".
    const wanted = keepInputPaths
      ? inside
      : tidy.replace(/(^|\/)[._](?=[^/._][^/]*\/)/g, "$1").normalize("NFC");
    const isFree = (name: string): boolean => (this.#sourceAt.get(keyOf(name)) ?? path) === path;
    let output = isFree(wanted) && !this.#settings.pages.byUrl(`/${wanted}`) ? wanted : inside;
    for (let number = 2; !isFree(output); number++) output = inside.replace(/(\.[^./]+)?$/, `-${number}$&`);
    this.#sourceAt.set(keyOf(output), path);
    this.files.set(output, path);
    return `/${output}`;
  }
}
