import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import { decodeHTML } from "entities";
import { createColour } from "../../lib/highlight/colour.ts";
import { Highlighter } from "../../lib/highlight/highlighter.ts";
import { ContentCache } from "../../lib/output/cache.ts";
import { SecondThread } from "../../lib/worker/thread.ts";
import { parse } from "../markdown/parse.ts";

const folder = mkdtempSync(join(tmpdir(), "almanac-colour-"));
test.after.always(() => rmSync(folder, { recursive: true }));

const thread = new SecondThread();
const cacheIn = (name) => new ContentCache(join(folder, name), () => "1");
const page = (language, code, settings) => parse(`~~~~${language}\n${code}\n~~~~`, settings).html;
const inside = (html) => /<code[^>]*>(.*)\n<\/code>/s.exec(html)[1];

async function colourPages(highlighter, pages) {
  for (const html of pages) highlighter.request(html);
  await highlighter.finish();
  return pages.map((html) => highlighter.apply(html));
}

const shared = new Highlighter(cacheIn("shared"), thread);

for (const [language, code, isColoured, settings] of [
  ["sh", 'echo "${#z}" $& <a> &amp; {{ x }}\n\n\t日本語', true],
  ["sh", "echo \"a\" 'b' &lt;", true, { sanitize: true }],
  ["golang", "func a() {}", true],
  ["njk", "{% if a %}", true],
  ["sh", `echo "${"a".repeat(1000)}"`, false],
  ["nonesuch", "<a> & b", false],
  ["constructor", "a", false],
  ["text", "if a", false],
]) {
  test.serial(`${language} keeps its text: ${JSON.stringify(code.slice(0, 30))}`, async (t) => {
    const [html] = await colourPages(shared, [page(language, code, settings)]);
    t.is(decodeHTML(inside(html).replace(/<[^>]+>/g, "")), code);
    if (isColoured) t.regex(html, /<span style="color:light-dark\(#[\da-f]{6},#[\da-f]{6}\)">/);
    else t.notRegex(html, /<span/);
  });
}

test.serial(
  "a saved cache colours a page with no work, and a block never requested stays plain",
  async (t) => {
    const [known, other] = [page("json", "[1]"), page("json", "[2]")];
    const cache = cacheIn("saved");
    const [coloured] = await colourPages(new Highlighter(cache, thread), [known + known]);
    cache.save();
    const later = new Highlighter(cacheIn("saved"), thread);
    t.not(coloured, known + known);
    t.is(later.apply(known + known + other), coloured + other);
  },
);

const EMBEDDING = [
  { language: "markdown", code: "---\na: 1\n---\n```css\na { top: 0 }\n```\n<b c='d'>{{ e }}</b>" },
  { language: "html", code: '<p v-if="a > 1">{{ b + 1 }}</p>' },
  { language: "vue", code: '<style lang="scss">\n$a: 1px;\n</style>' },
];

test.serial("colours do not depend on the languages loaded before", async (t) => {
  const colour = createColour();
  const alone = [];
  for (const block of EMBEDDING) alone.push(await colour(block));
  for (const language of ["css", "scss", "yaml"]) await colour({ language, code: "" });
  t.deepEqual(await Promise.all(EMBEDDING.map(colour)), alone);
});

for (const [blocks, starts] of [
  [9, false],
  [10, true],
]) {
  test(`${blocks} new blocks ${starts ? "start a" : "start no"} second thread`, async (t) => {
    let isStarted = false;
    const colourist = { start: () => (isStarted = true), run: async () => "coloured" };
    const html = Array.from({ length: blocks }, (_, at) => page("json", `[${at}]`)).join("");
    const [coloured] = await colourPages(new Highlighter(cacheIn(`${blocks} blocks`), colourist), [
      html + html,
    ]);
    t.is(isStarted, starts);
    t.is(coloured.split(">coloured<").length - 1, 2 * blocks);
  });
}
