import type { Attributes } from "../../html/walk.ts";

/**
 * The part of a page that an element is in. _Chrome_ is what a theme puts around the content.
 * A class only suggests it: a wrapper called `with-sidebar` may hold the content too.
 */
export type Region = "page" | "content" | "chrome" | "likelyChrome";

const CHROME_TAGS = new Set(["head", "nav", "aside", "footer", "dialog", "form", "template", "noscript"]);
const CHROME_ROLES = new Set(["navigation", "complementary", "contentinfo", "banner", "dialog", "search"]);
const CHROME_NAME =
  /(?:^|[\s_-])(?:sidebar|footer|navbar|menu|toc|widgets?|comments?|related|share|modal|masthead)(?:$|[\s_-])/i;
/** A class that tells of the page's state, or of a post's tags. */
const STATE = /(?:^|\s)(?:has|with|no|is|show|tag|category)[_-]\S*/gi;
const CONTENT_NAME =
  /(?:^|\s)(?:(?:post|entry|article|page)[_-]+(?:content|body|entry)|markdown(?:-body)?|prose)(?:$|\s)/i;
const BOXES = new Set(["div", "section", "ul", "ol", "details", "header"]);

export function regionOf(name: string, attributes: Attributes, outer: Region = "page"): Region {
  const { role = "", id = "", class: classes = "" } = attributes;
  if (outer === "chrome" || CHROME_TAGS.has(name) || CHROME_ROLES.has(role)) return "chrome";
  if (name === "main" || name === "article" || role === "main" || CONTENT_NAME.test(classes))
    return "content";
  if (name === "header" && outer === "page") return "likelyChrome";
  // The id of a section comes from its heading, which may well be "Related work".
  const names = `${name === "section" ? "" : id} ${classes}`.replace(STATE, " ");
  return BOXES.has(name) && CHROME_NAME.test(names) ? "likelyChrome" : outer;
}
