import fs from "node:fs";
import test from "ava";
import { problemsOf } from "../support/graph.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const yaml = (keys) => `---\n${keys}\n---\nWords.\n`;
const ALIASES = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);

/** A file, its text, and its error. */
const REFUSED = [
  ["large.md", "word ".repeat(2_200_000), /^the file is 10.5 MB, over the limit of 10 MB/],
  ["large-keys.md", yaml(`a: ${"x".repeat(1_100_000)}`), /^1: front matter is over the limit of 1 MB/],
  ["aliases.md", yaml(["a0: &a0 text", ...ALIASES].join("\n")), /^1: front matter is over the limit of 1 MB/],
  ["loop.md", yaml("a: &a [*a]"), /^1: front matter has an alias inside its own anchor/],
  ["deep-yaml.md", yaml(`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`), /limit of 100 levels/],
  ["deep-toml.md", `+++\na = ${"[".repeat(20_000)}${"]".repeat(20_000)}\n+++\n`, /limit of 100 levels/],
  [
    "deep-json.md",
    `---json\n{"a": ${"[".repeat(20_000)}${"]".repeat(20_000)}}\n---\n`,
    /limit of 100 levels/,
  ],
  [
    "deep-quotes.md",
    yaml("a: 1") + ">".repeat(20_000),
    /^5: quotes or lists are nested deeper than the limit/,
  ],
  [
    "colon.md",
    yaml("date: 2024-01-15\ntitle: a: b"),
    /^3: front matter is not valid YAML .* Put the whole value in quotes/,
  ],
  ["toml.md", "+++\ntitle = Hello\n+++\n", /^2: front matter is not valid TOML/],
  ["json.md", '---json\n{ "title": }\n---\n', /^2: front matter is not valid JSON/],
  ["unclosed.md", "---\ntitle: A\n\nWords.", /^1: front matter is never closed/],
  ["ambiguous.md", yaml("date: 03/04/2024"), /^2: date "03\/04\/2024" is ambiguous. Write 2024-03-04.$/],
  ["impossible.md", yaml("date: 2024-02-30"), /^2: date "2024-02-30" is not a valid calendar date/],
  ["unreadable.md", yaml("date: soon"), /^2: date "soon" cannot be read as a date/],
  ["listed-date.md", yaml("date: [2024]"), /^2: date is a list, not a date/],
  ["climbs.md", yaml("permalink: /a/../../b/"), /^2: permalink "\/a\/..\/..\/b\/" leads outside the site/],
  ["climbs-encoded.md", yaml("permalink: /%2e%2e/b/"), /leads outside the site/],
  ["twin-1.md", yaml("permalink: /twin/"), /^2: permalink "\/twin\/" is also used by twin-2.md:2/],
];

test("every bad file is named in one report, with no stack trace and no output", async (t) => {
  const site = createSite(t, { ...Object.fromEntries(REFUSED), "twin-2.md": yaml("permalink: twin") });
  const { code, log } = await site.tryBuild([], { NODE_OPTIONS: "--max-old-space-size=300" });
  const report = log.replaceAll("[11ty] ", "");
  t.is(code, 1);
  for (const [file, , message] of REFUSED) t.regex(problemsOf(report, file)[0] ?? report, message, file);
  t.notRegex(report, /^\s+at /m);
  t.deepEqual(site.files(), {});
});

test("long and hostile names stay inside the output, and private files stay out of it", async (t) => {
  const long = "長".repeat(200);
  const site = createSite(t, {
    "secret.txt": "PRIVATE",
    "src/.env": "PRIVATE",
    "src/_data/keys.json": '"PRIVATE"',
    "src/a.md": page({ slug: `${long}a`, tags: [`${long}a`, `${long}b`, "../../up"] }),
    "src/b.md": page({ slug: `${long}b` }),
    "src/c.md": page({ slug: "../../up", aliases: ["/../up/", "../../../up/"], url: "/../up/" }),
    "src/d.md": "[a](../secret.txt)\n[b](.env)\n[c](_data/keys.json)\n![d](link.png)\n![[../secret.txt]]",
  });
  fs.symlinkSync(`${site.dir}/secret.txt`, `${site.dir}/src/link.png`);
  const log = await site.build(["--input=src"]);
  const files = Object.keys(site.files());

  t.is(files.filter((file) => file.startsWith("長")).length, 2);
  t.is(files.filter((file) => file.startsWith("tags/長")).length, 2);
  t.true(site.has("/up/") && site.has("/tags/up/"));
  t.deepEqual(
    fs.readdirSync(site.dir).filter((name) => !name.startsWith(".")),
    ["_site", "eleventy.config.js", "node_modules", "package.json", "secret.txt", "src"],
  );
  t.false(Object.values(site.files()).some((text) => text.includes("PRIVATE")));
  t.is(problemsOf(log, "src/c.md").filter((line) => line.includes("leads outside the site")).length, 3);
  t.deepEqual(
    problemsOf(log, "src/d.md").map((line) => line.split(", so")[0]),
    [
      '1: link to "../secret.txt" is outside the input folder',
      '2: link to ".env" is a hidden file',
      `3: link to "_data/keys.json" is one of the site's source files`,
      '4: image "link.png" is outside the input folder',
      '5: link to "../secret.txt" is outside the input folder',
    ],
  );
});

test("many like warnings give a count, the first few places and a way to see them all", async (t) => {
  const posts = Array.from({ length: 30 }, (_, number) => [`posts/p${number}.md`, "Words."]);
  const { log } = await buildSite(t, Object.fromEntries(posts));
  t.is(log.match(/post has no date/g).length, 5);
  t.true(log.includes('… and 25 more like these, 30 in all. Run "npx almanac check" to see every one.'));
});
