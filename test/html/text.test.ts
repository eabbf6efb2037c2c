import test from "ava";
import fc from "fast-check";
import { htmlToText } from "../../lib/html/text.ts";
import { parse } from "../markdown/parse.ts";

const PIECES = [
  "word",
  " ",
  "\n",
  "\n\n",
  "*",
  "**",
  "`",
  "&",
  "&amp;",
  "&lt",
  ">",
  "- ",
  "## ",
  '[a](b "c>")',
  "![d](e)",
  "  \n",
  "***",
  "日本",
  "1. ",
];

test("the text of ordinary prose is the same with and without the parser", (t) => {
  const property = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }), (pieces) => {
    const { html } = parse(pieces.join(""));
    // A comment rules the short cut out.
    t.is(htmlToText(html), htmlToText(`${html}<!-- -->`));
  });
  fc.assert(property, { seed: 1752, numRuns: 300 });
});
