import test from "ava";
import { createSite, page } from "../support/site.ts";

const CASES = {
  "wrong options": {
    options: { perpage: 5, site: { url: "example.com" } },
    says: [
      'Almanac has no option "perpage" (set to 5). Did you mean "perPage"?',
      'Almanac option "site.url" is "example.com", but must be a full address',
    ],
  },
  "the plugin added twice": { after: "c.addPlugin(almanac);", says: ["Almanac is added twice."] },
  "a theme folder that is not there": {
    options: { theme: "./skin" },
    says: ['Almanac option "theme" is "./skin", but there is no such folder.'],
  },
  "unreadable front matter and a shared permalink": {
    files: {
      "posts/a.md": "---\ntitle: One: two\n---\n",
      "b.md": page({ title: "B", permalink: "/same/" }),
      "c.md": page({ permalink: "/same/index.html" }),
    },
    says: [
      "Almanac found 2 errors:",
      "posts/a.md:2: front matter is not valid YAML",
      'b.md:3: permalink "/same/" is also used by c.md:2.',
    ],
  },
  "the global in pagination": {
    files: { "a.njk": page({ pagination: { data: "almanac.posts", size: 1 } }) },
    says: ["almanac.posts is read before the site's graph exists."],
  },
  "the global in computed data": {
    files: {
      "a.md": "# A",
      "a.11tydata.js": "export default { eleventyComputed: { count: (data) => data.almanac.posts.length } };",
    },
    says: ["almanac.posts is read before the site's graph exists."],
  },
  "faults in two theme files": {
    files: {
      "a.md": "# A",
      "_theme/layouts/404.njk": "\n{{ nothing }}",
      "_theme/layouts/page.njk": "{% if %}",
    },
    says: [
      "Almanac found 2 errors:",
      "_theme/layouts/404.njk:2: {{ nothing }} is undefined on /404.html.",
      "_theme/layouts/page.njk:1:",
    ],
  },
  "a warning under strict": {
    options: { strict: true },
    files: { "a.md": "# A\n\n[B](b.md)" },
    says: ['a.md:3: link to "b.md" finds no page.', 'The option "strict" makes warnings fail the build.'],
  },
};

for (const [name, { files, says, ...settings }] of Object.entries(CASES)) {
  test(`${name}: the build stops with a plain message`, async (t) => {
    const { code, log } = await createSite(t, files, settings).tryBuild();
    t.is(code, 1);
    for (const words of says) t.true(log.includes(words), `${words}\n${log}`);
    t.notRegex(log, /^(\[11ty\])?\s+at |stack trace|generated\.almanac/m);
  });
}
