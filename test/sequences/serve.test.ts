import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import test from "ava";
import { randomFrom, SEED } from "../support/random.ts";
import { eventually, serveSite } from "../support/serve.ts";
import { config, createSite, page } from "../support/site.ts";

// The browser tests cover search under --serve.
const options = { site: { url: "https://example.com" }, perPage: 3, drafts: false, pages: { search: false } };

/** A blog, and the things that a writer does to one. Each step gives the files that it changes. */
function createBlog({ below, pick }) {
  const posts = new Map();
  let count = 0;
  const newDate = () => `202${below(3)}-0${1 + below(3)}-1${below(9)}`;
  const newTags = () => [pick(["red", "green", "blue", "grey"])];
  const anyPost = () => pick([...posts.keys()]);
  const save = (file, post) => {
    posts.set(file, post);
    return { [file]: page(post.fields, `${post.words}\n\n${post.links}`) };
  };
  const change = (fields, file = anyPost()) =>
    save(file, { ...posts.get(file), fields: { ...posts.get(file).fields, ...fields } });
  const remove = (file) => (posts.delete(file), { [file]: null });
  const add = (folder = "posts") => {
    const fields = { title: `Post ${++count}`, date: newDate(), tags: newTags() };
    const links = `[[Post ${1 + below(count)}]] ![](/pictures/${below(3)}.svg)`;
    return save(`${folder}/post-${count}.md`, { fields, words: `Words ${count}.`, links });
  };
  const reword = (file = anyPost()) =>
    save(file, {
      ...posts.get(file),
      words: `Other words ${++count}.\n\n\`\`\`js\nlet a = ${count};\n\`\`\``,
    });
  const rename = (file = anyPost(), post = posts.get(file)) => ({
    ...remove(file),
    ...save(`posts/moved-${++count}.md`, post),
  });

  const files = {
    ...Object.assign({}, ...Array.from({ length: 7 }, () => add())),
    ...Object.fromEntries([0, 1, 2].map((number) => [`pictures/${number}.svg`, "<svg/>"])),
    "own.njk": "{% for item in collections.posts %}{{ item.url }} {{ item.content | safe }}{% endfor %}",
    "_theme/partials/comments.njk":
      "<p>{{ almanac.posts[0].title }} {{ almanac.tags | length }} {{ collections.posts | length }}</p>",
    "static/style.css": "a {}",
    "plain.md": page({ title: "Titled", slug: "titled" }),
    "files.md": "[Data](data.csv) ![](IMG.JPG) [Later](later/notes.txt)",
    "data.csv": "old",
    "IMG.JPG": "old",
    "ja/about.md": "# About",
    "languages.js": `import fs from "node:fs"; export default fs.existsSync("ja") ? ["en", "ja"] : [];`,
  };
  const steps = {
    "an edit": reword,
    "a new post": add,
    "three posts in a new folder": () => ({ ...add("posts/new"), ...add("posts/new"), ...add("posts/new") }),
    "a deletion": () => remove(anyPost()),
    "a rename": rename,
    "a new date": () => change({ date: newDate() }),
    "a new title": () => change({ title: `Renamed ${++count}` }),
    "a tag that others have": () => change({ tags: newTags() }),
    "a new description, author and series": () =>
      change({ description: `About ${++count}`, author: "Ann", series: "Walks", pinned: true }),
    "a new tag": () => change({ tags: [`tag-${++count}`] }),
    "a post turned draft": () => change({ draft: true }),
    "a new override": () => ({ "posts/_theme/partials/footer.njk": `<footer>${++count}</footer>` }),
    "a deleted override": () => ({ "_theme/partials/comments.njk": null }),
    "a changed picture": () => Object.fromEntries([0, 1, 2].map((n) => [`pictures/${n}.svg`, "<svg></svg>"])),
    "a page that loses its front matter": () => ({ "plain.md": "# Plain" }),
    "changed files that are no pictures": () => ({ "data.csv": "new", "IMG.JPG": "new" }),
    "a linked file that was missing": () => ({ "later/notes.txt": "new" }),
    "a deleted language": () => ({ ja: null }),
    "a deleted output folder": () => ({ _site: null }),
    "a copied file": () => ({ "static/style.css": "b {}" }),
    "a new option": () => ({
      "eleventy.config.js": config(settingsWith({ perPage: 2 })),
    }),
    "an error": (file = anyPost()) => [{ [file]: "---\ntitle: [\n---\n" }, reword(file)],
    "an error in the theme": () =>
      ["{{ nothing }}", "Mended"].map((text) => ({ "_theme/layouts/404.njk": text })),
  };
  return { files, steps };
}

const settingsWith = (changes) => ({
  imports: 'import languages from "./languages.js";',
  options: `{ ...${JSON.stringify({ ...options, ...changes })}, languages }`,
  before: 'c.addPassthroughCopy("static"); c.addWatchTarget("./languages.js", { resetConfig: true });',
});
const settings = settingsWith({});

function filesOf(site) {
  try {
    return site.files();
  } catch {
    // The server has removed a file since it was listed.
    return {};
  }
}

test("after each change under --serve, with and without --incremental, the output equals a clean build's", async (t) => {
  const random = randomFrom(SEED);
  const { files, steps } = createBlog(random);
  const twin = createSite(t, files, settings);
  const previews = await Promise.all(
    [["--quiet"], ["--quiet", "--incremental"]].map(async (args) => {
      const site = createSite(t, files, settings);
      return { site, args, server: await serveSite(t, site, args) };
    }),
  );

  async function apply({ site, server }, last, faulty) {
    server.log = "";
    if (faulty) {
      site.write(faulty);
      t.true(await eventually(() => server.log.includes("Almanac found 1 error")), server.log);
    }
    site.write(last);
  }

  const names = Object.keys(steps);
  for (let left = names.length; left > 0; left--) {
    const [name] = names.splice(random.below(names.length), 1);
    const [last, faulty] = [steps[name]()].flat().reverse();
    twin.write({ ...last, _site: null, ".cache": null });
    await Promise.all([twin.build(), ...previews.map((preview) => apply(preview, last, faulty))]);

    const clean = twin.files();
    for (const { site, args, server } of previews) {
      await eventually(() => isDeepStrictEqual(filesOf(site), clean));
      const served = site.files();
      const differing = Object.keys({ ...served, ...clean }).filter((file) => served[file] !== clean[file]);
      if (!t.deepEqual(differing, [], `After ${name}, with ${args} and SEED=${SEED}:\n${server.log}`)) return;
    }
  }
});

test("under --incremental, an edit to a post's words writes only the pages that show them", async (t) => {
  const post = (day, words) => page({ title: `Day ${day}`, date: `2024-01-0${day}` }, words);
  const files = Object.fromEntries([1, 2, 3].map((day) => [`posts/${day}th.md`, post(day, "Old.")]));
  const site = createSite(t, {
    ...files,
    "posts/draft.md": page({ draft: true }),
    "about.md": "# About",
    "1.about.md": "# The same URL",
  });
  const server = await serveSite(t, site, ["--incremental"]);
  t.true(site.has("/posts/draft/"));

  server.log = "";
  site.write({ "posts/2th.md": post(2, "New.") });
  await eventually(() => /Watching|Waiting/.test(server.log));
  t.notRegex(server.log, /Problem/);
  const written = [...server.log.matchAll(/Writing \.\/_site(\S+)/g)].map(([, file]) => file);
  t.deepEqual(written.sort(), ["/index.html", "/posts/2th/index.html"]);
  t.regex(await (await fetch(server.origin)).text(), /<p>New\.<\/p>/);
});

test("under --incremental, an edit to a title renders and writes only the pages that show it", async (t) => {
  const post = (day, title = `Day ${day}`) => page({ title, date: `202${day}-01-01` });
  const site = createSite(
    t,
    {
      ...Object.fromEntries([1, 2, 3, 4].map((day) => [`posts/p${day}.md`, post(day)])),
      "_theme/partials/footer.njk": "{{ noteRender(url) }}",
    },
    {
      options: { pages: ["home", "archives"] },
      before: 'c.addNunjucksGlobal("noteRender", (url) => (console.log("Rendered", url), ""));',
    },
  );
  const server = await serveSite(t, site, ["--quiet", "--incremental"]);
  const timeOf = (name) => fs.statSync(path.join(site.dir, "_site", name)).mtimeMs;
  const before = timeOf("posts/p4/index.html");

  server.log = "";
  site.write({ "posts/p1.md": post(1, "New") });
  await eventually(() => /Watching|Waiting/.test(server.log));
  t.deepEqual([...server.log.matchAll(/Rendered (\S+)/g)].map(([, url]) => url).sort(), [
    ...["/", "/archives/", "/archives/2021/", "/archives/2021/01/"],
    ...["/posts/p1/", "/posts/p2/"],
  ]);
  t.regex(site.read("/posts/p2/"), /Older<\/span> New</);
  t.is(timeOf("posts/p4/index.html"), before);
});
