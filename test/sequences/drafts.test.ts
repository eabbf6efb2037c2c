import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import test from "ava";
import { buildSite, config, createSite, page } from "../support/site.ts";

const options = { site: { url: "https://example.com" }, urlHistory: true };
const PREVIEW = { ALMANAC_DRAFTS: "1", ALMANAC_FUTURE: "1" };

const secret = (name, fields) =>
  page(
    {
      title: `Secret ${name}`,
      date: "2019-05-05",
      tags: [`secret-${name}`],
      aliases: [`/secret-${name}-old/`],
      ...fields,
    },
    "Secret words, [[Public]], ![A picture](/posts/secret.svg) ![Another](/posts/shared.svg)",
  );

const FILES = {
  "posts/2024-01-01-public.md": page(
    { title: "Public", tags: ["open"] },
    "![Shared](shared.svg) [File](notes.pdf)",
  ),
  "posts/shared.svg": "<svg/>",
  "posts/notes.pdf": "%PDF",
  "posts/secret.svg": "<svg>secret</svg>",
  "posts/secret-flag.md": secret("flag", { draft: true }),
  "posts/secret-unpublished.md": secret("unpublished", { published: false }),
  "posts/secret-future.md": secret("future", { date: "2999-01-01" }),
  "posts/secret-expired.md": secret("expired", { expires: "2020-01-01" }),
  "posts/drafts/secret-folder.md": secret("folder"),
  "notes/_drafts/secret-deep.md": secret("deep"),
  "private/private.json": '{"draft": true}',
  "private/secret-data.md": secret("data"),
  "_includes/own.njk": "{{ content | safe }}",
  "secret-own.md": page({ title: "Secret own", layout: "own.njk", draft: true }, "Secret words"),
  "topic.njk": page(
    { pagination: { data: "collections", size: 1, alias: "tag" }, permalink: "/topic/{{ tag }}/" },
    '{% for item in collections[tag] %}<a href="{{ item.url }}">{{ item.data.title }}</a>{% endfor %}',
  ),
  "list.njk": `{% for item in collections.all %}{{ item.url }} {% endfor %}{% for tag, _ in collections %}{{ tag }} {% endfor %}
    drafts: {{ collections.drafts | length }}`,
};

/** The output files that mention a secret, in their name or their content. The search index is unpacked. */
function traces(site) {
  const textOf = (name, bytes) => (/\.pf_\w+$/.test(name) ? gunzipSync(Buffer.from(bytes, "latin1")) : bytes);
  return Object.entries(site.files())
    .filter(([name, bytes]) => /secret|\/2019\b|2999/i.test(`/${name} ${textOf(name, bytes)}`))
    .map(([name]) => name);
}

const cacheFiles = (site) =>
  Object.keys(site.files(".cache")).map((name) => path.join(site.dir, ".cache", name));

test("a production build holds back every kind of draft, and says so", async (t) => {
  const site = await buildSite(t, FILES, { options });
  t.deepEqual(traces(site), []);
  t.deepEqual([site.read("/posts/shared.svg"), site.read("/posts/notes.pdf")], ["<svg/>", "%PDF"]);
  t.regex(site.read("/list/"), /drafts: 0/);
  t.regex(site.log, /Held back 6 drafts, 1 future post \(posts\/secret-future\.md\), 1 expired page\./);
  t.notRegex(fs.readFileSync(path.join(site.dir, "almanac.urls.json"), "utf8"), /secret/);
});

const MISHAPS = {
  nothing: () => {},
  "a damaged record": (site) => cacheFiles(site).forEach((file) => fs.truncateSync(file, 60)),
  "deleted drafts and a lost record": (site) =>
    site.write({ ".cache": null, "posts/drafts": null, private: null, "posts/secret-flag.md": null }),
  async "a failed build"(site) {
    site.write({ "broken.md": "---\ntitle: [\n---\n" });
    await site.tryBuild();
    site.write({ "broken.md": null });
  },
};

const preview = createSite(undefined, FILES, { options });
test.before(() => preview.build([], PREVIEW));
test.after.always(() => fs.rmSync(preview.dir, { recursive: true }));

test("a preview shows drafts, and keeps no history of URLs", (t) => {
  t.true(
    preview.has("/posts/secret-flag/") && preview.has("/posts/secret.svg") && preview.has("/secret-own/"),
  );
  t.regex(preview.read("/list/"), /drafts: 6/);
  t.false(fs.existsSync(path.join(preview.dir, "almanac.urls.json")));
});

for (const [name, mishap] of Object.entries(MISHAPS)) {
  test(`a preview, then ${name}, leaves no trace in a production build`, async (t) => {
    const site = createSite(t, FILES, { options });
    for (const folder of ["_site", ".cache"]) {
      fs.cpSync(path.join(preview.dir, folder), path.join(site.dir, folder), { recursive: true });
    }
    site.write({ "_site/CNAME": "example.com", "_site/posts/by-hand/index.html": "<p>By hand</p>" });
    await mishap(site);
    await site.build();
    t.deepEqual(traces(site), []);
    t.true(site.has("/CNAME") && site.has("/posts/by-hand/") && site.has("/posts/shared.svg"));
  });
}

test("a preview that is killed while it writes leaves no draft behind", async (t) => {
  const after = `const { writeFileSync } = fs;
  fs.writeFileSync = (file, ...rest) => {
    if (process.env.ALMANAC_DRAFTS && String(file).endsWith("404.html")) process.kill(process.pid, "SIGKILL");
    writeFileSync(file, ...rest);
  };`;
  const site = createSite(t, FILES, { options, after, imports: 'import fs from "node:fs";' });
  t.not((await site.tryBuild([], PREVIEW)).code, 0);
  t.true(site.has("/posts/secret-flag/"));

  site.write({ "posts/secret-flag.md": null });
  await site.build();
  t.deepEqual(traces(site), []);
});

test("the output of deleted, renamed, retagged and withdrawn pages is removed", async (t) => {
  const post = (tag, fields) =>
    page({ title: tag, date: "2024-01-01", tags: [tag], ...fields }, `![](${tag}.svg)`);
  const tags = ["deleted", "renamed", "retagged", "withdrawn", "replaced"];
  const site = await buildSite(t, {
    ...Object.fromEntries(
      tags.flatMap((tag) => [
        [`posts/${tag}.md`, post(tag)],
        [`posts/${tag}.svg`, "<svg/>"],
      ]),
    ),
    "own.njk": "The site's own",
  });
  site.write({
    "posts/deleted.md": null,
    "posts/renamed.md": null,
    "posts/new-name.md": post("renamed"),
    "posts/retagged.md": post("retagged", { tags: ["other"] }),
    "posts/withdrawn.md": post("withdrawn", { draft: true }),
    "posts/replaced.md": null,
    "_site/posts/replaced/index.html": "Put here by hand",
    "own.njk": null,
  });
  await site.build();

  const gone = [
    "/posts/deleted/",
    "/posts/deleted.svg",
    "/posts/renamed/",
    "/tags/retagged/",
    "/posts/withdrawn/",
    "/posts/withdrawn.svg",
  ];
  t.deepEqual(gone.filter(site.has), []);
  t.false(fs.existsSync(path.join(site.dir, "_site/posts/deleted")));
  t.true(site.has("/posts/new-name/") && site.has("/tags/other/") && site.has("/posts/renamed.svg"));
  t.deepEqual([site.read("/posts/replaced/"), site.read("/own/")], ["Put here by hand", "The site's own"]);
});

test("nothing is removed through a link that leaves the output folder", async (t) => {
  const site = await buildSite(t, { "notes/a.md": "# A" });
  fs.renameSync(path.join(site.dir, "_site/notes"), path.join(site.dir, ".elsewhere"));
  fs.symlinkSync(path.join(site.dir, ".elsewhere"), path.join(site.dir, "_site/notes"));
  site.write({ notes: null, "eleventy.config.js": config({ before: 'c.ignores.add(".elsewhere");' }) });
  await site.build();
  t.deepEqual(Object.keys(site.files(".elsewhere")), ["a/index.html"]);
});

test("a dry run and a build of one file remove nothing", async (t) => {
  const site = await buildSite(t, { "a.md": "# A", "b.md": "# B" });
  site.write({ "b.md": null });
  await site.build(["--dryrun"]);
  await site.build(["--input=a.md"]);
  t.true(site.has("/b/"));
});

test("a computed draft stops the build, unless the page is not written", async (t) => {
  const computed = (more) => `export default { eleventyComputed: { draft: () => true, ${more} } };`;
  const site = createSite(t, { "a.md": "# A", "a.11tydata.js": computed("") });
  const { code, log } = await site.tryBuild();
  t.is(code, 1);
  t.regex(log, /a\.md: "draft" is computed data, which Eleventy computes too late/);
  t.false(site.has("/a/"));

  site.write({ "a.11tydata.js": computed("permalink: () => false") });
  await site.build();
  t.false(site.has("/a/"));
});

test("an unlisted page is built with noindex, and is named nowhere else", async (t) => {
  const site = await buildSite(
    t,
    {
      "posts/2024-01-01-public.md": page({ title: "Public", tags: ["open"] }),
      "posts/2019-01-01-secret.md": page(
        { title: "Secret", tags: ["open", "secret"], unlisted: true },
        "[[Public]]",
      ),
      "guide/secret.md": page({ title: "Secret", hidden: true }),
    },
    { options },
  );
  t.deepEqual(traces(site), ["guide/secret/index.html", "posts/secret/index.html"]);
  t.regex(site.read("/posts/secret/"), /<meta name="robots" content="noindex/);
});
