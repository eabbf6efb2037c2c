import fs from "node:fs";
import test from "ava";
import { texts } from "../render/select.ts";
import { parseXml } from "../render/xml.ts";
import { problemsOf } from "../support/graph.ts";
import { buildSite, config, createSite, page } from "../support/site.ts";

const FILE = "almanac.urls.json";
const post = (title, fields) => page({ title, date: "2024-01-15", ...fields }, `About ${title}.`);
const targetOf = (site, url) => /http-equiv="refresh" content="0; ?url=([^"]*)"/.exec(site.read(url))?.[1];
const historyOf = (site) => fs.readFileSync(`${site.dir}/${FILE}`, "utf8");

test("aliases and redirect give pages that redirect without script", async (t) => {
  const site = createSite(
    t,
    {
      "posts/a.md": post("A", { aliases: ["/old/", "/2019/a.html", "./near", "Nickname", "/posts/b/"] }),
      "posts/b.md": post("B", { redirect_from: "jekyll" }),
      "posts/away.md": post("Away", { redirect_to: "https://example.org/?a=1&b=2" }),
      "posts/inside.md": post("Inside", { redirect: "b.md" }),
      "posts/draft.md": post("Draft", { draft: true, aliases: ["/hidden/"] }),
    },
    { options: { site: { url: "https://example.com" } } },
  );
  const log = await site.build(["--pathprefix=/base/"]);

  for (const [url, target] of [
    ["/old/", "/base/posts/a/"],
    ["/2019/a.html", "/base/posts/a/"],
    ["/posts/near/", "/base/posts/a/"],
    ["/jekyll/", "/base/posts/b/"],
    ["/posts/inside/", "/base/posts/b/"],
    ["/posts/away/", "https://example.org/?a=1&amp;b=2"],
  ]) {
    const html = site.read(url);
    t.is(targetOf(site, url), target);
    t.true(html.includes(`rel="canonical" href="${target.replace(/^\//, "https://example.com/")}"`), html);
    t.regex(html, /name="robots" content="noindex/);
    t.notRegex(html, /<script/);
    for (const list of ["/", "/sitemap.xml", "/atom.xml"]) t.false(site.read(list).includes(url), url);
  }
  t.false(site.has("/hidden/") || site.has("/posts/Nickname/"));
  t.is(targetOf(site, "/posts/b/"), undefined);
  t.deepEqual(problemsOf(log, "posts/a.md"), [
    '4: alias "/posts/b/" gets no redirect, because another page has that URL. Remove the alias.',
  ]);
});

test("every old URL leads to the page in one hop and feed ids stay, after a slug, a rename and a pattern", async (t) => {
  const site = await buildSite(
    t,
    { "posts/a.md": post("A"), "posts/b.md": post("B"), "posts/secret.md": post("Secret", { draft: true }) },
    { options: { urlHistory: true } },
  );
  t.regex(site.log, /Notice \(history-changed\): almanac\.urls\.json: this file has changed\. Commit it/);
  t.deepEqual(Object.keys(JSON.parse(historyOf(site)).urls), ["/posts/a/", "/posts/b/"]);

  site.write({
    "posts/a.md": post("A", { slug: "first" }),
    "posts/b.md": null,
    "posts/second.md": post("B"),
  });
  t.notRegex(await site.build(), /warning/);
  t.deepEqual(
    [targetOf(site, "/posts/a/"), targetOf(site, "/posts/b/")],
    ["/posts/first/", "/posts/second/"],
  );

  site.write({
    "eleventy.config.js": config({
      options: { urlHistory: true, permalink: "/:year/:slug/", site: { url: "https://example.com" } },
    }),
    "posts/pinned.md": post("Pinned", { guid: "post 12", tags: ["go"] }),
    "posts/newcomer.md": post("Newcomer", { permalink: "/posts/b/", tags: ["go"] }),
  });
  t.notRegex(await site.build(), /warning/);
  t.deepEqual(
    ["/posts/a/", "/posts/first/", "/posts/second/", "/posts/b/"].map((url) => targetOf(site, url)),
    ["/2024/first/", "/2024/first/", "/2024/second/", undefined],
  );
  t.notRegex(historyOf(site), /secret/);

  const kept = ["a/", "b/", "b/#2"].map((path) => `https://example.com/posts/${path}`);
  const idsIn = (url, selector) => texts(parseXml(site.read(url)), selector).sort();
  t.deepEqual(idsIn("/feed.xml", "guid[isPermaLink=false]"), [...kept, "post 12"]);
  t.deepEqual(idsIn("/atom.xml", "entry id"), ["https://example.com/#post%2012", ...kept]);
  t.deepEqual(idsIn("/tags/go/atom.xml", "entry id"), ["https://example.com/#post%2012", kept[2]]);
  t.deepEqual(
    JSON.parse(site.read("/feed.json"))
      .items.map(({ id }) => id)
      .sort(),
    [...kept, "post 12"],
  );
});

test("a URL that vanishes is a warning until it is redirected or let go", async (t) => {
  const files = { "a.md": post("A"), "b.md": post("B"), "c.md": post("C") };
  const site = await buildSite(t, files, { options: { urlHistory: true } });
  site.write({ "b.md": null, "c.md": null });
  const fix = `To redirect it, add it to another page's "aliases". If you need no redirect, delete this line.`;
  t.deepEqual(problemsOf(await site.build(), FILE), [
    `4: /b/ was published, and now has no page. ${fix}`,
    `5: /c/ was published, and now has no page. ${fix}`,
  ]);

  site.write({
    "a.md": post("A", { aliases: ["/b/"] }),
    [FILE]: historyOf(site).replace(/.*"\/c\/".*\n/, ""),
  });
  t.notRegex(await site.build(), /warning/);
  t.is(targetOf(site, "/b/"), "/a/");
  t.false(site.has("/c/"));
  t.deepEqual(JSON.parse(historyOf(site)).urls["/b/"], { to: "/a/" });
});

test("only a production build that succeeds writes the history", async (t) => {
  const site = createSite(t, { "a.md": post("A") }, { options: { urlHistory: true, strict: true } });
  t.regex(
    await site.build([], { ALMANAC_DRAFTS: "1" }),
    /Notice \(history-skipped\): almanac\.urls\.json: a build with ALMANAC_DRAFTS does not update/,
  );
  await site.build(["--dryrun"]);
  site.write({ "b.md": "[[nowhere]]" });
  t.is((await site.tryBuild()).code, 1);
  t.false(fs.existsSync(`${site.dir}/${FILE}`));
});

for (const [name, text, message] of [
  ["damaged", '{\n  "urls": {\n    "/a/" 1', /almanac\.urls\.json:3: not valid JSON/],
  ["newer", '{ "version": 3, "pages": [] }', /format version 3 is newer .* Upgrade/],
]) {
  test(`a ${name} history is an error, and is left as it is`, async (t) => {
    const site = createSite(t, { "a.md": post("A"), [FILE]: text }, { options: { urlHistory: true } });
    const { code, log } = await site.tryBuild();
    t.is(code, 1);
    t.regex(log, message);
    t.is(historyOf(site), text);
  });
}
