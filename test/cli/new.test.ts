import test from "ava";
import { config, createSite } from "../support/site.ts";
import { almanac, listing, readFile } from "./command.ts";

const dayIn = (timeZone) => new Date().toLocaleDateString("sv", { timeZone });
const undated = (file) => file.replace(/\d{4}-\d\d-\d\d/, "DAY");

async function draft(t, site, ...args) {
  const { code, stdout, log } = await almanac(site, "new", ...args);
  t.is(code, 0, log);
  return stdout.trimEnd();
}

// These zones are 25 hours apart, so they never share a day.
for (const timeZone of ["Pacific/Kiritimati", "Pacific/Pago_Pago"]) {
  test(`writes a draft dated today in ${timeZone}, and prints only its path`, async (t) => {
    const site = createSite(t, {}, { options: { site: { timeZone } }, before: 'console.log("Hello");' });
    const before = dayIn(timeZone);
    const file = await draft(t, site, "Über: a walk");
    const day = file.includes(before) ? before : dayIn(timeZone);
    t.is(file, `posts/${day}-uber-a-walk.md`);
    t.is(readFile(site, file), `---\ntitle: "Über: a walk"\ndate: ${day}\ntags: []\ndraft: true\n---\n`);
    t.deepEqual(listing(site), ["eleventy.config.js", "package.json", "posts/", file]);
  });
}

test("a draft with an awkward title builds, and only as a draft", async (t) => {
  const site = createSite(t, {});
  await draft(t, site, "--", '--- "A": $& {{ b }} <日本> 🎉');
  await site.build();
  t.false(site.has("/posts/a-b-日本/"));
  await site.build([], { ALMANAC_DRAFTS: "1" });
  t.regex(site.read("/posts/a-b-日本/"), /<title>--- &quot;A&quot;: \$&amp; \{\{ b \}\} &lt;日本&gt; 🎉/);
});

test("leaves a file of the same name alone", async (t) => {
  const site = createSite(t, {});
  const file = await draft(t, site, "Twice");
  site.write({ [file]: "My words" });
  const log = `${file}: this file already exists, so it was left as it is.\n`;
  t.like(await almanac(site, "new", "twice!"), { code: 1, log });
  t.is(readFile(site, file), "My words");
});

test("takes the nearest archetype", async (t) => {
  const places = ["src/posts/_theme", "src/_theme", "_theme", "skin"];
  const files = Object.fromEntries(
    places.map((place) => [`${place}/archetypes/post.md`, `From ${place}\r\n`]),
  );
  const site = createSite(t, files, { options: { theme: "skin" }, after: 'c.setInputDirectory("src");' });
  for (const place of places) {
    t.true(readFile(site, await draft(t, site, place)).endsWith(`---\nFrom ${place}\n`));
    site.write({ [place]: null });
  }
});

const plain = { "eleventy.config.js": null, "src/blog/a.md": "A" };
const commonJs = `module.exports = (c) => {
  c.addPlugin(require("eleventy-plugin-almanac"));
  return { dir: { input: "src" } };
};`;

for (const [name, files, args = []] of [
  [
    ".eleventy.js that returns dir",
    { ".eleventy.js": config({ after: 'return { dir: { input: "src" } };' }) },
  ],
  [
    "eleventy.config.mjs that exports config",
    { "eleventy.config.mjs": config({ imports: 'export const config = { dir: { input: "src" } };' }) },
  ],
  ["eleventy.config.cjs", { "eleventy.config.cjs": commonJs }],
  [
    "--config and --input",
    { "other.js": config({ after: 'c.setInputDirectory(".");' }) },
    ["--config", "other.js", "--input=src"],
  ],
]) {
  test(`finds the input through ${name}`, async (t) => {
    t.is(undated(await draft(t, createSite(t, { ...plain, ...files }), "Hi", ...args)), "src/blog/DAY-hi.md");
  });
}

test("a wrong option stops it before it writes", async (t) => {
  const site = createSite(t, {}, { options: { post: "notes" } });
  const { code, log } = await almanac(site, "new", "Hi");
  t.is(code, 1);
  t.is(log, `Almanac has no option "post" (set to "notes"). Did you mean "posts"?\n`);
  t.deepEqual(listing(site), ["eleventy.config.js", "package.json"]);
});

test("a folder that cannot be made gives one line", async (t) => {
  const { code, log } = await almanac(createSite(t, { posts: "a file" }), "new", "Hi");
  t.is(code, 1);
  t.regex(log, /^The operating system reported an error: .*posts'\n$/);
});
