import { posix } from "node:path";
import type { Page } from "../graph/page.ts";
import { rewriteReferences, type Reference, type Replacement } from "../html/references.ts";
import { decodeUrl, encodePath, fileOf, filesFor, isExternal, resolvePath, splitUrl } from "../text/urls.ts";
import { mediaKind } from "./media.ts";
import type { LinkIndexes } from "./targets.ts";
import type { UrlResolver } from "./url-resolver.ts";

interface OwnLinkSettings extends LinkIndexes {
  resolver: UrlResolver;
  /** Files in the output folder that the site's templates write. */
  written: ReadonlySet<string>;
  transformsImages: boolean;
  isHeldBack: (page: Page) => boolean;
}

/** Reads the links of pages that the site renders, as a browser and Eleventy's own transforms will. */
export class OwnLinks {
  /** Pictures that Almanac would have to copy in order to show: output path -> path from the input folder. */
  readonly pictures = new Map<string, string>();
  readonly #settings: OwnLinkSettings;

  constructor(settings: OwnLinkSettings) {
    this.#settings = settings;
  }

  /** By its URL, or by its template's path, which Eleventy's InputPathToUrl plugin turns into that. */
  pageAt(url: string, from: Page): Page | undefined {
    const { pages, pathPrefix } = this.#settings;
    const path = decodeUrl(splitUrl(url).path);
    if (isExternal(url) || path === "") return undefined;
    const target = resolvePath(from.url, path);
    const unprefixed = target.startsWith(pathPrefix) ? target.slice(pathPrefix.length - 1) : target;
    return pages.byUrl(unprefixed) ?? pages.byUrl(target) ?? this.#templateAt(path, from);
  }

  /** Makes the links in some of a page's HTML work from any other page, and from a feed. */
  rebase(html: string, from: Page): string {
    return rewriteReferences(html, (reference) => this.#replace(reference, from));
  }

  /** Whether a URL from the root leads to a file that the site publishes, or to a picture that can be copied there. */
  offers(url: string): boolean {
    const path = decodeUrl(splitUrl(url).path);
    return this.#isPublished(path) || this.#findPicture(path) === "found";
  }

  #replace({ tag, url }: Reference, from: Page): Replacement | undefined {
    const { resolver, transformsImages, isHeldBack } = this.#settings;
    if (isExternal(url) || /^[#?]|^$/.test(url)) return undefined;
    const written = splitUrl(url).path;
    const [path, ending] = [decodeUrl(written), url.slice(written.length)];

    const page = this.#templateAt(path, from);
    if (page && isHeldBack(page)) return { text: posix.basename(path) };
    if (page) return { url: resolver.href(encodePath(page.url) + ending) };

    // The image transform reads a picture from the input folder, and publishes it only under another name.
    if (transformsImages && (tag === "img" || tag === "source")) {
      const source = resolvePath(`/${from.source}`, path);
      const picture = this.#findPicture(source);
      if (picture === "found") return { url: resolver.href(encodePath(source)) };
      if (picture === "private" && !this.#isPublished(source)) return { text: "" };
    }
    return url.startsWith("/") ? undefined : { url: resolver.href(resolvePath(from.url, written) + ending) };
  }

  #templateAt(path: string, from: Page): Page | undefined {
    if (!/\.\w+$/.test(path) || this.#isPublished(resolvePath(from.url, path))) return undefined;
    const at = (base: string): Page | undefined =>
      this.#settings.pages.byPath(resolvePath(base, path).slice(1), from.language);
    return at(`/${from.source}`) ?? at("/");
  }

  #isPublished(path: string): boolean {
    const { copied, written } = this.#settings;
    return filesFor(path).some((file) => copied.has(file) || written.has(file));
  }

  #findPicture(path: string): "found" | "private" | undefined {
    const file = fileOf(path);
    const found = mediaKind(file) === "image" ? this.#settings.files.find(file) : undefined;
    if (!found) return undefined;
    if ("refused" in found) return "private";
    if (!this.#isPublished(path)) this.pictures.set(file, found.path);
    return "found";
  }
}
