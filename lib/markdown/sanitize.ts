import { createRequire } from "node:module";
import type sanitizeHtml from "sanitize-html";
import { nestedTooDeep } from "./nesting.ts";

const MEDIA_TAGS = "img picture source audio video track del ins details summary input";
const MATH_TAGS = `math semantics annotation mrow mi mn mo ms mtext mspace mfrac msqrt mroot msub msup msubsup
  munder mover munderover mtable mtr mtd mstyle mpadded mphantom menclose mmultiscripts mprescripts none`;
const ATTRIBUTES = `id class title lang dir tabindex aria-* data-callout data-line href src srcset sizes alt width height
  loading poster controls type checked disabled open start colspan rowspan scope datetime cite style
  xmlns display displaystyle scriptlevel encoding mathvariant stretchy fence separator accent accentunder
  lspace rspace linethickness columnalign columnspacing rowspacing notation minsize maxsize
  depth voffset form largeop movablelimits symmetric linebreak mathcolor mathbackground mathsize`;
/** Temml draws rules, boxes and spaces with these. None can move a formula over the page, or load a file. */
const MATH_STYLES = `display color background-color width height justify-content math-depth math-style
  font-family font-style font-weight margin-left padding padding-top padding-right padding-bottom padding-left
  border border-top border-right border-bottom border-left`;
const PLAIN_VALUE = /^[\w\s#.,%'"]+$/;

/** Enough for the deepest Markdown. The sanitizer's time for each tag grows with its depth. */
const MAX_DEPTH = 256;

const words = (list: string): string[] => list.split(/\s+/);

/** Removes scripts, frames, forms, handlers and styles. The comments that Almanac reads are kept. */
export function createSanitizer(): (html: string, file?: string) => string {
  const sanitize = createRequire(import.meta.url)("sanitize-html") as typeof sanitizeHtml;
  const mathStyles = Object.fromEntries(words(MATH_STYLES).map((name) => [name, [PLAIN_VALUE]]));
  const settings: sanitizeHtml.IOptions = {
    allowedTags: [
      ...sanitize.defaults.allowedTags,
      ...words(MEDIA_TAGS),
      ...words(MATH_TAGS),
      "almanac-mark",
    ],
    allowedAttributes: { "*": words(ATTRIBUTES) },
    allowedSchemes: [...sanitize.defaults.allowedSchemes, "wiki", "page"],
    allowedSchemesAppliedToAttributes: ["href", "src", "cite", "poster"],
    allowedStyles: {
      "*": { "text-align": [/^(left|right|center)$/] },
      ...Object.fromEntries(words(MATH_TAGS).map((tag) => [tag, mathStyles])),
    },
    exclusiveFilter: ({ tag, attribs }) => tag === "input" && attribs.type !== "checkbox",
  };
  return (html, file) => {
    let depth = 0;
    const marked = html.replace(/<!--\s*(more|almanac:contents)\s*-->/gi, "<almanac-mark>$1</almanac-mark>");
    return sanitize(marked, {
      ...settings,
      onOpenTag() {
        if (++depth > MAX_DEPTH) throw nestedTooDeep("HTML elements are", file);
      },
      onCloseTag: () => void depth--,
    })
      .replace(/<almanac-mark>(more|almanac:contents)<\/almanac-mark>/gi, "<!--$1-->")
      .replace(/<\/?almanac-mark[^>]*>/g, "");
  };
}
