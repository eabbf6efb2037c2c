import { rewriteReferences } from "../html/references.ts";
import { decodeUrl, encodeUrl, folderOfAddress, isExternal } from "../text/urls.ts";

export interface UrlSettings {
  /** With a slash at each end. */
  pathPrefix: string;
  /** With no slash at the end; `""` when it is not set. */
  siteUrl: string;
  /** Something later adds the prefix to every link in HTML. */
  prefixedLater: boolean;
}

const PLAIN_PATH = /^\/(?!\/)[\w/.#~-]*$/;

/** Turns the site's URLs into links, with the path prefix exactly once. */
export class UrlResolver {
  readonly pathPrefix: string;
  readonly #written: string;
  readonly #address: string;

  constructor({ pathPrefix, siteUrl, prefixedLater }: UrlSettings) {
    const prefix = encodeUrl(pathPrefix.slice(0, -1));
    const address = siteUrl && new URL(siteUrl).href.replace(/\/$/, "");
    this.pathPrefix = pathPrefix;
    this.#written = prefixedLater ? "" : prefix;
    this.#address =
      address && (folderOfAddress(address).endsWith(decodeUrl(pathPrefix)) ? address : address + prefix);
  }

  /** For an attribute in an HTML page. */
  href(url: string): string {
    if (PLAIN_PATH.test(url)) return this.#written + url;
    if (isExternal(url)) return url;
    return (url.startsWith("/") ? this.#written : "") + encodeUrl(url);
  }

  /** `""` when the site has no address. */
  absolute(url: string): string {
    if (isExternal(url)) return url;
    return this.#address && this.#address + encodeUrl(url.startsWith("/") ? url : `/${url}`);
  }

  /** The URL that `href` made a link from. */
  urlOf(href: string): string {
    return this.#written && href.startsWith(`${this.#written}/`) ? href.slice(this.#written.length) : href;
  }

  /** For HTML that is read away from its page, as in a feed. */
  withAbsoluteLinks(html: string, pageUrl: string): string {
    const page = this.absolute(pageUrl);
    return rewriteReferences(html, ({ url }) => {
      if (!url.startsWith("//") && isExternal(url)) return undefined;
      if (/^\/(?!\/)/.test(url)) return { url: this.absolute(this.urlOf(url)) };
      return URL.canParse(url, page) ? { url: new URL(url, page).href } : undefined;
    });
  }
}
