import { walkHtml, type Attributes } from "../../html/walk.ts";
import { detached } from "../../text/flatten.ts";
import { decodeUrl } from "../../text/urls.ts";
import { pathOf } from "./addresses.ts";
import { regionOf, type Region } from "./regions.ts";

/** What a comparison needs of an HTML file. */
export interface Page {
  type: "page";
  /** The letters of its first `h1`. */
  title: string;
  /** Its canonical link, as written. */
  address: string | undefined;
  /** The target of its redirect, as written. */
  redirect: string | undefined;
  /** Everything that a `#fragment` can lead to. */
  ids: Set<string>;
  /** Those that have an id, and are not plainly the theme's. */
  headings: Heading[];
  /** The paths that its content links to or shows. */
  links: Set<string>;
  /** The same for what the theme puts around the content. */
  chromeLinks: Set<string>;
}

export interface Heading {
  id: string;
  level: number;
  /** Its letters and digits in lower case, which two generators agree on. */
  text: string;
  /** It is a link to another page, as a post's title in a list is. */
  isLink: boolean;
  /** The markup around it suggests that it is the theme's. */
  isOutside: boolean;
}

const LINK_ATTRIBUTES = ["href", "xlink:href", "src", "data-src", "poster"];

/** `url` is the page's own path. */
export function readPage(html: string, url: string): Page {
  const page: Page = {
    ...{ type: "page", title: "", address: undefined, redirect: undefined },
    ...{ ids: new Set(), headings: [], links: new Set(), chromeLinks: new Set() },
  };
  const regions: Region[] = [];
  const found: { heading: Heading; region: Region; depth: number }[] = [];
  let current: (typeof found)[number] | undefined;
  let hasMain = false;

  walkHtml(html, {
    open(name, attributes) {
      const region = regionOf(name, attributes, regions.at(-1));
      regions.push(region);
      hasMain ||= name === "main" || attributes.role === "main";
      if (/^h[1-6]$/.test(name)) {
        const heading = { id: "", level: Number(name[1]), text: "", isLink: false, isOutside: false };
        found.push((current = { heading, region, depth: regions.length }));
      }
      const ids = [attributes.id, name === "a" && attributes.name].flatMap((id) => (id ? normalId(id) : []));
      for (const id of ids) page.ids.add(id);
      // Some renderers put the id on an anchor at the start of the heading.
      if (current?.heading.text === "") current.heading.id ||= ids[0] ?? "";

      for (const link of linksOf(attributes, url)) {
        (region === "page" || region === "content" ? page.links : page.chromeLinks).add(link);
        if (current && name === "a" && link !== url) current.heading.isLink = true;
      }
      if (name === "meta" || name === "link") readHead(page, attributes);
    },
    close() {
      if (current?.depth === regions.length) current = undefined;
      regions.pop();
    },
    text(text) {
      if (current)
        current.heading.text += text
          .normalize("NFC")
          .replace(/[^\p{L}\p{N}]/gu, "")
          .toLowerCase();
    },
  });

  const headings = found
    .filter(({ region }) => region !== "chrome")
    .map(({ heading, region }) => ({
      ...heading,
      text: detached(heading.text),
      isOutside: region === "likelyChrome" || (region === "page" && hasMain),
    }));
  page.title = headings.find(({ level, isOutside }) => level === 1 && !isOutside)?.text ?? "";
  page.headings = headings.filter(({ id }) => id);
  return page;
}

/** A browser finds an id whether or not it is percent-encoded. The copy lets the page's HTML be freed. */
function normalId(id: string): string {
  return detached(decodeUrl(id).normalize("NFC"));
}

function linksOf(attributes: Attributes, url: string): string[] {
  return LINK_ATTRIBUTES.flatMap((name) => {
    const link = attributes[name];
    return (link && !link.startsWith("#") && pathOf(link, url)) || [];
  });
}

function readHead(page: Page, { rel, href, property, content = "", "http-equiv": header }: Attributes): void {
  if (rel === "canonical") page.address = href;
  else if (property === "og:url") page.address ??= content;
  else if (header?.toLowerCase() === "refresh")
    page.redirect = /^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(content)?.[1]?.trim();
}
