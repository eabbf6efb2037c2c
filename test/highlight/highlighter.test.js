import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { decodeHTML } from "entities";
import { createColour } from "../../lib/highlight/colour.ts";
import { Highlighter } from "../../lib/highlight/highlighter.ts";
import { ContentCache } from "../../lib/output/cache.ts";
import { parse } from "../markdown/parse.js";

const folder = mkdtempSync(join(tmpdir(), "almanac-colour-"));
test.after.always(() => rmSync(folder, { recursive: true }));

const cacheIn = (name) => new ContentCache(join(folder, name), () => "1");
const page = (language, code, settings) => parse(`~~~~${language}\n${code}\n~~~~`, settings).html;
const inside = (html) => /<code[^>]*>(.*)\n<\/code>/s.exec(html)[1];

async function colourPages(highlighter, pages) {
  for (const html of pages) highlighter.request(html);
  await highlighter.finish();
  return pages.map((html) => highlighter.apply(html));
}

const shared = new Highlighter(cacheIn("shared"));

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
    const [coloured] = await colourPages(new Highlighter(cache), [known + known]);
    cache.save();
    const later = new Highlighter(cacheIn("saved"));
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

/** A worker cannot load TypeScript. */
async function compiledHighlighter() {
  const { default: ts } = await import("typescript");
  const compilerOptions = { target: "es2023", module: "esnext", rewriteRelativeImportExtensions: true };
  const own = readdirSync("lib/highlight").map((name) => `highlight/${name}`);
  for (const file of [...own, "html/escape.ts", "markdown/code.ts"]) {
    const output = join(folder, file.replace(/ts$/, "js"));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, ts.transpile(readFileSync(`lib/${file}`, "utf8"), compilerOptions));
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return (await import(pathToFileURL(join(folder, "highlight/highlighter.js")))).Highlighter;
}

test.serial("a worker gives the same bytes, and so does one that fails", async (t) => {
  const Compiled = await compiledHighlighter();
  const pages = Array.from({ length: 120 }, (_, at) =>
    at % 2 ? page("json", `[${at}]`) : page("md", `\`\`\`json\n[${at}]\n\`\`\``),
  );
  const expected = await colourPages(shared, pages);
  let answers = 0;
  process.once("worker", (worker) => worker.on("message", () => answers++));
  t.deepEqual(await colourPages(new Compiled(cacheIn("worker")), pages), expected);
  t.is(answers, availableParallelism() > 1 && process.env.ALMANAC_WORKER !== "0" ? pages.length : 0);

  writeFileSync(join(folder, "highlight/worker.js"), 'throw new Error("broken");');
  t.deepEqual(await colourPages(new Compiled(cacheIn("broken")), pages), expected);
});
