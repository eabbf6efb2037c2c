import test from "ava";
import { randomFrom, SEED } from "../support/random.ts";
import { config, createSite, page } from "../support/site.ts";
import { tracesOf } from "../support/traces.ts";

// Pagefind indexes stems, and this word is its own.
const SECRET = "zebrafork";
const options = { site: { url: "https://example.com" }, urlHistory: true, perPage: 2 };
const post = (fields, body = "Open words.") => page({ title: "Open", date: "2024-01-15", ...fields }, body);

/** Runs each step once in a random order, with a production build and a check after every few. */
async function runSteps(steps, random, check) {
  const names = Object.keys(steps);
  const done = [];
  while (names.length > 0) {
    for (const name of Array.from({ length: 3 }, () =>
      names.splice(random.below(names.length || 1), 1),
    ).flat()) {
      done.push(name);
      await steps[name]();
    }
    await check(`After ${done.join(", ")}, with SEED=${SEED}`);
    done.push("a build");
  }
}

const failures = (t, site) => ({
  "a build that fails in the theme": async () => {
    site.write({ "_theme/partials/footer.njk": "{{ broken( }}" });
    const before = site.files();
    t.is((await site.tryBuild([], { ALMANAC_DRAFTS: "1" })).code, 1);
    t.deepEqual(site.files(), before);
    site.write({ _theme: null });
  },
});

test("after any previews, edits, lost caches and failures, no output file holds a private word", async (t) => {
  const hidden = (name, fields) => ({
    [`posts/${SECRET}-${name}.md`]: post(
      { title: SECRET, tags: [`${SECRET}-${name}`], aliases: [`/${SECRET}-old-${name}/`], ...fields },
      `${SECRET} is the word.\n\n![](${SECRET}.svg)`,
    ),
  });
  const site = createSite(
    t,
    {
      ...hidden("draft", { draft: true }),
      ...hidden("own-draft", { draft: true, layout: "own.njk" }),
      ...hidden("future", { date: "2999-01-01" }),
      ...hidden("publish-date", { publishDate: "2999-01-01" }),
      ...hidden("expired", { expires: "2020-01-01" }),
      ...hidden("private", { private: true }),
      ...hidden("password", { password: SECRET }),
      ...hidden("status", { status: "pending" }),
      ...hidden("garden", { "dg-publish": false }),
      ...hidden("headless", { headless: true }),
      [`posts/${SECRET}.svg`]: `<svg>${SECRET}</svg>`,
      "plans/_index.md": page({ title: "Plans", cascade: { draft: true }, draft: true }),
      "plans/a.md": page({ title: SECRET }),
      "posts/comments.md": post(
        { title: `Open %%${SECRET}%%` },
        `Open%%${SECRET}%% words.\n\n%%\n${SECRET}\n%%`,
      ),
      "posts/teaser.md": post({ layout: "teaser.njk" }, `${SECRET} is for members.`),
      "posts/locked.md": post({}, `<div class="lock">${SECRET} is locked.</div>\n\nOpen words.`),
      "posts/open.md": post({ tags: ["open"] }),
      "_includes/own.njk": "<h1>{{ title }}</h1>{{ content | safe }}",
      "_includes/teaser.njk": "<h1>{{ title }}</h1>",
      "cards.njk": page(
        {
          pagination: { data: "collections.posts", size: 1, alias: "it" },
          permalink: "{{ it.url }}card.svg",
        },
        "<svg>{{ it.url }}</svg>",
      ),
    },
    { options },
  );
  const configure = (pages) => {
    const before = `c.addTransform("lock", (html) => html.replace(/<div class="lock">.*?<\\/div>/s, "Locked"));`;
    site.write({ "eleventy.config.js": config({ options: { ...options, pages }, before }) });
  };
  configure({});
  const preview = async () => {
    await site.build([], { ALMANAC_DRAFTS: "1", ALMANAC_FUTURE: "1" });
    t.not(tracesOf(SECRET, site.files()).length, 0);
  };
  // Each is its own step, and comes right after a preview, when there is the most to lose.
  const afterPreview = (change) => async () => (await preview(), change());
  const steps = {
    ...failures(t, site),
    "a preview and a lost cache": afterPreview(() => site.write({ ".cache": null })),
    "a preview and a deleted draft": afterPreview(() => site.write({ [`posts/${SECRET}-expired.md`]: null })),
    "a preview with no feeds or search after it": afterPreview(() =>
      configure({ feeds: false, search: false }),
    ),
    "a lost cache": () => site.write({ ".cache": null }),
    "another lost cache": () => site.write({ ".cache": null }),
    "a changed picture": () => site.write({ [`posts/${SECRET}.svg`]: `<svg id="new">${SECRET}</svg>` }),
    "a draft with a new slug": () => site.write(hidden("draft", { draft: true, slug: "moved" })),
    "a post that is published and withdrawn": async () => {
      const withdrawn = (draft) => ({
        "posts/b.md": post({ title: SECRET, tags: [SECRET], date: "2001-01-01", draft }),
      });
      site.write({ ...withdrawn(false), "cards.njk": null });
      await site.build();
      site.write(withdrawn(true));
    },
  };
  await runSteps(steps, randomFrom(SEED), async (history) => {
    await site.build();
    const files = { ...site.files(), history: site.files(".")["almanac.urls.json"] };
    t.deepEqual(tracesOf(SECRET, files), [], history);
    t.regex(site.read("/posts/open/"), /Open words/);
  });
});

test("after any such steps, the user's files at random paths in the output are unchanged", async (t) => {
  const random = randomFrom(SEED);
  const site = createSite(
    t,
    {
      "posts/a.md": post({ tags: ["go"], aliases: ["/old/"] }, "![](a.svg)"),
      "posts/a.svg": "<svg/>",
      "posts/b.md": post({ tags: ["rust"] }),
      "posts/c.md": post({ title: "Hand" }),
    },
    { options },
  );
  // Where Almanac writes, where it has written, and beside both.
  const paths =
    `index.html page/2/index.html 404.html robots.txt sitemap.xml feed.xml atom.xml feed.json old/index.html
    tags/index.html tags/go/index.html tags/rust/atom.xml tags/new archives/2024 search/index.html almanac/own.css
    almanac/search/own.json posts/own.svg posts/b/own.html CNAME .nojekyll`.split(/\s+/);
  const own = {};
  const put = (name) => {
    own[name] = `<h1>Hand</h1> written, at ${name}`;
    site.write({ [`_site/${name}`]: null });
    site.write({ [`_site/${name}`]: own[name] });
  };
  const putSome = () => {
    for (let left = 5; left > 0; left--) put(paths.splice(random.below(paths.length), 1)[0]);
  };
  putSome();
  const steps = {
    ...failures(t, site),
    "more files": putSome,
    "still more files": putSome,
    "the last files": putSome,
    "a lost cache": () => site.write({ ".cache": null }),
    "a preview": () => {
      site.write({ "posts/d.md": post({ draft: true, tags: ["new"] }) });
      // In a preview the draft is a page of the site's, and a page replaces whatever is at its URL.
      delete own["posts/c/index.html"];
      return site.build([], { ALMANAC_DRAFTS: "1" });
    },
    "a deleted post": () => site.write({ "posts/b.md": null }),
    "a draft with a page of the user's in its place": () => {
      site.write({ "posts/c.md": post({ title: "Hand", draft: true }) });
      put("posts/c/index.html");
    },
    "no feeds or search": () =>
      site.write({
        "eleventy.config.js": config({ options: { ...options, pages: { feeds: false, search: false } } }),
      }),
  };
  await runSteps(steps, random, async (history) => {
    await site.build();
    t.like(site.files(), own, history);
    t.regex(site.read("/posts/a/"), /<img/);
  });
});
