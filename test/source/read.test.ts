import test from "ava";
import iconv from "iconv-lite";
import { formatProblem } from "../../lib/problems.ts";
import { checkData, MAX_SOURCE_BYTES } from "../../lib/source/limits.ts";
import { readSource } from "../../lib/source/read.ts";

const read = (text) => readSource(Buffer.from(text), "a.md");
const messages = ({ problems }) => problems.map((problem) => `${problem.severity} ${formatProblem(problem)}`);

for (const [name, text, bodyLine, titleLine, conventional] of [
  ["YAML", "---\ntitle: Hi\n---\nBody", 4, 2, true],
  ["CRLF and a mark", "\uFEFF---\r\ntitle: Hi\r\n---\r\nBody", 4, 2, true],
  ["spaces after the fences", "--- \ntitle: Hi\n---  \nBody", 4, 2, true],
  ["blank lines before", "\n \n---\ntitle: Hi\n---\nBody", 6, 4, false],
  ["dots as the closer", "---\ntitle: Hi\n...\nBody", 4, 2, false],
  ["a comment first", "---\n# note\n\ntitle: Hi\n---\nBody", 6, 4, true],
  ["a control character", "---\ntitle: H\bi\n---\nBody", 4, 2, true],
  ["TOML", '+++\ntitle = "Hi"\n+++\nBody', 4, 2, false],
  ["named TOML", '---toml\ntitle = "Hi"\n---\nBody', 4, 2, false],
  ["named JSON", '---json\n{"title": "Hi"}\n---\nBody', 4, 2, true],
  ["bare JSON", '{\n  "title": "Hi"\n}\nBody', 4, 2, false],
  ["JSON in semicolons", ';;;\n"title": "Hi"\n;;;\nBody', 4, 2, false],
  ["YAML with no opener", "title: Hi\n---\nBody", 3, 1, false],
  ["JSON with no opener", '"title": "Hi"\n;;;\nBody', 3, 1, false],
]) {
  test(`front matter: ${name}`, (t) => {
    const source = read(text);
    t.deepEqual(source.frontMatter, { title: "Hi" });
    t.like(source, { hasFrontMatter: true, body: "Body", bodyLine, conventional });
    t.is(source.lineOf("TITLE"), titleLine);
    t.deepEqual(source.problems, []);
  });
}

for (const text of ["---\n---\nBody", "+++\n+++\nBody", "{}\nBody", "---js\nconst title = 1;\n---\nBody"]) {
  test(`no keys: ${JSON.stringify(text)}`, (t) => {
    const { frontMatter, hasFrontMatter, body, problems } = read(text);
    t.deepEqual([frontMatter, hasFrontMatter, body, problems], [{}, true, "Body", []]);
  });
}

for (const text of [
  "",
  "---\n\nProse under a rule.",
  "---\n\nProse between rules.\n\n---\n\nMore.",
  "---\n\n# Heading\n\n---\n",
  "{{< note >}}\nHi",
  "{% include a.html %}",
  '{"a": 1} is JSON.',
  "Note: a heading\n---\nBody",
]) {
  test(`only a body: ${JSON.stringify(text)}`, (t) => {
    const { hasFrontMatter, body, problems } = read(text);
    t.deepEqual([hasFrontMatter, body, problems], [false, text, []]);
  });
}

for (const [text, data] of [
  ["---\ndate: 2024-02-30\nat: 2024-01-15 10:30:00\n---", { date: "2024-02-30", at: "2024-01-15 10:30:00" }],
  [
    "+++\ndate = 2024-02-30 # 2024-01-01\n[x]\nat = [2024-01-15T10:30:00+02:00]\n+++",
    { date: "2024-02-30", x: { at: ["2024-01-15T10:30:00+02:00"] } },
  ],
  ['+++\n2024-01-01 = "a = 2024-01-01"\n+++', { "2024-01-01": "a = 2024-01-01" }],
  [
    "---\ntitle: 1.10\ntags: [3.10, 007, 2024]\nprice: 1.50\n---",
    { title: "1.10", tags: ["3.10", "007", 2024], price: 1.5 },
  ],
  ["---\nslug: 1e3\n---", { slug: "1e3" }],
  ["---\ntags:\n  -   0x10\n---", { tags: ["0x10"] }],
  ["---\ntitle: True\ndraft: True\n---", { title: "True", draft: true }],
  ["+++\ntitle = 1.10\nprice = 1.50\n+++", { title: "1.10", price: 1.5 }],
  ['{"title": 1.10, "x": "}"}', { title: "1.10", x: "}" }],
  ["---\na: &a {x: 1}\nb: {<<: *a, x: 2}\n---", { a: { x: 1 }, b: { x: 2 } }],
]) {
  test(`values: ${JSON.stringify(text)}`, (t) => {
    const { frontMatter, problems } = read(text);
    t.deepEqual([frontMatter, problems], [data, []]);
  });
}

const REPEATED = "is also set on line 2. The last one wins; remove the other.";
for (const [text, message, data = {}] of [
  ["---\ntitle: A\ntitle: B\n---", `warning a.md:3: "title" ${REPEATED}`, { title: "B" }],
  ["---\ntitle: A\nTitle: B\n---", `warning a.md:3: "Title" ${REPEATED}`, { title: "A", Title: "B" }],
  ["---\nx: {a: 1,\n  a: 2}\n---", `warning a.md:3: "a" ${REPEATED}`, { x: { a: 2 } }],
  ["+++\na = [\n1]\na = 2\n[t]\na = 3\n+++", `warning a.md:4: "a" ${REPEATED}`, { a: 2, t: { a: 3 } }],
  ['{\n"a": 1,\n"a": 2\n}', `warning a.md:3: "a" ${REPEATED}`, { a: 2 }],
  [
    "---\n__proto__: {draft: true}\n---",
    'warning a.md:2: the key "__proto__" is left out, as JavaScript reserves it. Rename it.',
  ],
  [
    "---\ntags: #go\n---",
    'warning a.md:2: tags is empty, because YAML reads "#go" as a comment. Leave out the "#".',
    { tags: null },
  ],
  [
    "---\nsome words\n---",
    "warning a.md:2: the opening block has no keys, so it is shown as text. If it is front matter, give each line a key and a value.",
  ],
  [
    "---\ntitle: A\n\nBody",
    'error a.md:1: front matter is never closed. Add a line with "---" after its last key.',
  ],
  [
    "---\nx: 1\ntitle: A: B\n---",
    "error a.md:3: front matter is not valid YAML at `title: A: B`: bad indentation of a mapping entry. Put the whole value in quotes.",
  ],
  [
    '---\ntitle: "A\nx: 1\n---',
    'error a.md:2: front matter is not valid YAML at `title: "A`: unexpected end of the stream within a double quoted scalar. Close the quote.',
  ],
  [
    "---\ntitle:A\n---",
    "error a.md:2: front matter is not valid YAML at `title:A`: it has no keys. Put a space after the colon.",
  ],
  [
    "+++\ntitle = A\n+++",
    'error a.md:2: front matter is not valid TOML at `title = A`: invalid value. Write each line as key = "value", with text in quotes.',
  ],
  [
    '{\n"title": A\n}',
    'error a.md:2: front matter is not valid JSON at `"title": A`: unexpected text. Put keys and text in double quotes, with commas between items and none after the last.',
  ],
  [
    "---\na: &a [*a]\n---",
    "error a.md:1: front matter has an alias inside its own anchor, so its nesting never ends. Remove the alias.",
  ],
]) {
  test(`problem: ${JSON.stringify(text)}`, (t) => {
    const source = read(text);
    t.deepEqual(messages(source), [message]);
    t.deepEqual(source.frontMatter, data);
  });
}

test("keys that Almanac does not read may differ only in case", (t) => {
  t.deepEqual(read("---\nx: 1\nX: 2\n---").problems, []);
});

for (const [encoding, text] of [
  ["Windows-1252", "Café"],
  ["Windows-1252", "“Größe” – it’s 5 € à côté"],
  ["Shift_JIS", "こんにちは、世界"],
  ["Shift_JIS", "日本語"],
  ["EUC-JP", "今日はいい天気ですね"],
  ["GBK", "你好"],
  ["GBK", "我的第一篇博客，写于北京。"],
  ["windows-1251", "Привет, это моя первая запись в новом дневнике"],
  ["UTF-16LE", "Hello"],
  ["UTF-16BE", "日本語"],
]) {
  test(`a guessed encoding: ${encoding} ${text}`, (t) => {
    const source = readSource(
      iconv.encode(`---\ntitle: ${text}\n---\nSome plain words.\n`, encoding),
      "a.md",
    );
    t.is(source.frontMatter.title, text);
    t.false(source.conventional);
    t.regex(
      messages(source).join(),
      /^warning a\.md: the file is not UTF-8, and was read as \S+, which is a guess\. Save it as UTF-8\.$/,
    );
  });
}

for (const encoding of ["UTF-16LE", "UTF-16BE", "UTF-32LE"]) {
  test(`${encoding} with a mark is no guess`, (t) => {
    const { body, problems } = readSource(iconv.encode("\uFEFF日本\r\n語", encoding), "a.md");
    t.deepEqual([body, problems], ["日本\n語", []]);
  });
}

test("one bad byte does not garble a UTF-8 file", (t) => {
  const source = readSource(Buffer.concat([Buffer.from("Größe à côté "), Buffer.of(0xff)]), "a.md");
  t.is(source.body, "Größe à côté \uFFFD");
  t.regex(source.problems[0].message, /bytes that are not UTF-8/);
});

test("a file over the limit", (t) => {
  t.deepEqual(messages(readSource(new Uint8Array(MAX_SOURCE_BYTES + 1), "a.md")), [
    "error a.md: the file is 10.1 MB, over the limit of 10 MB. Split it into pages.",
  ]);
});

test("aliases that expand past the limit", (t) => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);
  t.deepEqual(messages(readSource(["---", "a0: &a0 []", ...levels, "---"].join("\n"), "a.md")), [
    "error a.md:1: front matter is over the limit of 1 MB, with aliases expanded. Move the data to a data file.",
  ]);
});

for (const [name, wrap] of [
  ["YAML", (value) => `---\na: ${value}\n---`],
  ["TOML", (value) => `+++\na = ${value}\n+++`],
  ["JSON", (value) => `{"a": ${value}}`],
]) {
  test(`nesting in ${name}`, (t) => {
    const nested = (depth) => messages(read(wrap("[".repeat(depth) + "]".repeat(depth))));
    const tooDeep = ["error a.md:1: front matter is nested deeper than the limit of 100 levels. Flatten it."];
    t.deepEqual([nested(100), nested(101), nested(20_000)], [[], tooDeep, tooDeep]);
  });
}

test("a value used twice is no cycle", (t) => {
  const shared = { at: new Date(0) };
  t.is(checkData({ a: shared, b: shared }, "a.md"), undefined);
});
