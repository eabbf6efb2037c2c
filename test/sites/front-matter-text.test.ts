import test from "ava";
import { z } from "zod";
import { checkSchemas } from "../../lib/checks/schemas.ts";
import { date } from "../../lib/filters/date.ts";
import { termKeys } from "../../lib/graph/term-names.ts";
import { buildSite, page } from "../support/site.ts";

const post = (fields, body) => page({ date: "2024-01-15", ...fields }, body);

test("titles, terms and WordPress's habits, under strict", async (t) => {
  const site = await buildSite(
    t,
    {
      "posts/a.md": post({
        title: "Tea &amp; `cake`",
        description: "More &hellip;",
        tags: ["Q&amp;A", "sea salt", "Işık"],
      }),
      "posts/b.md": post(
        { tags: ["sea-salt", "ışık", "R&amp;D"] },
        "# The `__init__` of __new__\n\n[[Tea &amp; `cake`]]",
      ),
      "posts/c/index.md": post({
        title: "C",
        tags: ["R&D"],
        permalink: "/?p=1",
        excerpt: [""],
        modified: "0000-00-00 00:00:00",
        coverImage: "c.svg",
        author: { display_name: "Ren&eacute;", email: "account@example.com" },
      }),
      "posts/c/images/c.svg": "<svg/>",
      "posts/caf%c3%a9.md": post({ title: "D", url: "/?p=2" }),
      "drafts/e.md": page({ title: "E", date: "-001-11-30T00:00:00+00:00" }),
      "own.njk": page(
        { title: "A &amp; *b*" },
        '{{ title | safe }}|{{ "Q&amp;A" | tagUrl }}|{{ collections["Q&amp;A"][0].data.title | safe }}',
      ),
    },
    {
      options: {
        strict: true,
        permalink: "/:title/",
        site: { title: "T", url: "https://example.com", language: "tr" },
        pages: { search: false },
      },
    },
  );
  const html = site.read("/tea-and-amp-cake/");
  t.true(html.includes("<title>Tea &amp; cake · T</title>"));
  t.true(html.includes("<h1>Tea &amp; <code>cake</code></h1>"));
  t.true(html.includes('content="More …"'));
  t.true(site.read("/").includes(">Tea &amp; <code>cake</code></a></h2>"));
  t.true(site.read("/the-init-of-new/").includes("<h1>The <code>__init__</code> of __new__</h1>"));
  t.is(site.read("/own/").trim(), "A &amp; *b*|/tags/q-and-a/|Tea &amp; `cake`");

  t.true(site.read("/tags/q-and-a/").includes("<h1>Q&amp;A</h1>"));
  t.regex(site.read("/tags/q-and-amp-a/"), /refresh.*\/tags\/q-and-a\//);
  t.regex(site.read("/tags/q-and-amp-a/atom.xml"), /Tea &#x26; cake/);
  t.regex(site.read("/tags/r-and-amp-d/"), /refresh.*\/tags\/r-and-d\//);
  t.is(site.read("/tags/isik/").match(/<h2><a/g).length, 2);
  const hashed = Object.keys(site.files()).find((name) => /^tags\/isik-\w+\/index/.test(name));
  t.regex(site.read(hashed), /refresh.*\/tags\/isik\//);
  t.regex(site.log, /posts\/a\.md:\d.*"sea salt" in tags is close to "sea-salt" in posts\/b\.md/);

  t.regex(site.read("/c/"), /René/);
  t.regex(site.read("/c/"), /src="\/c\/images\/c\.svg"/);
  t.false(Object.values(site.files()).join("").includes("account@"));
  t.regex(site.log, /permalink "\/\?p=1" is a query/);
  t.regex(site.log, /Write "slug: café"/);
});

test("a term keeps its URL where there are no redirects", async (t) => {
  const files = { "posts/a.md": post({ title: "A", tags: ["Q&amp;A"] }) };
  const site = await buildSite(t, files, { options: { pages: { search: false, redirects: false } } });
  t.true(site.read("/tags/q-and-amp-a/").includes("<h1>Q&amp;A</h1>"));
  t.false(site.has("/tags/q-and-a/"));
});

for (const [language, names, count] of [
  ["tr", ["Işık", "IŞIK", "ışık"], 1],
  ["tr", ["İzmir", "izmir"], 1],
  ["tr", ["API", "api", "Api"], 1],
  ["tr", ["ılık", "ILIK", "ilik"], 2],
  ["en", ["Işık", "ışık"], 2],
  ["de", ["Straße", "STRASSE"], 1],
  ["de", ["Maße", "Masse", "MASSE"], 2],
  ["el", ["Οδός", "ΟΔΟΣ"], 1],
]) {
  test(`${names.join(", ")} in ${language}: ${count}`, (t) => {
    t.is(new Set(termKeys(names, language).values()).size, count);
  });
}

test("date layouts name the month, and know Hugo's names", (t) => {
  t.is(date("2024-03-05", "January 2006", { language: "ja" }), "3月 2024");
  t.is(date("2024-03-05", "2 January", { language: "ru" }), "5 марта");
  t.is(date("2024-03-05", ":date_long", { language: "ja" }), "2024年3月5日");
  t.is(date("2024-03-05 14:30Z", ":time_short", { language: "de", timeZone: "Europe/Berlin" }), "15:30");
  t.throws(() => date("2024-03-05", ":date_lung"), { message: /:date_long/ });
});

test("a schema's rules for dates are checked", async (t) => {
  const schema = z
    .object({
      date: z.date().min(new Date("2020-01-01"), "too early"),
      updated: z.date(),
      day: z.string().startsWith("2024", "wrong year").optional(),
      event: z.object({ at: z.date() }).optional(),
    })
    .refine(({ date, updated }) => updated >= date, "updated is before date");
  const messagesFor = async (frontMatter) => {
    const pages = [{ source: "a.md", file: "a.md", frontMatter, lineOf: () => 1 }];
    return (await checkSchemas(pages, { ".": schema })).map(({ message }) => message.split(": ")[1]);
  };
  const dates = { date: "2024-05-01", updated: "2024-06-01" };
  t.deepEqual(await messagesFor({ ...dates, updated: "2023-01-01", day: "2024-01-01" }), [
    "updated is before date",
  ]);
  t.deepEqual(await messagesFor({ ...dates, date: "2014-05-01" }), ["too early"]);
  t.deepEqual(await messagesFor({ ...dates, day: "2023-01-01" }), ["wrong year"]);
  t.deepEqual(await messagesFor({ ...dates, day: "2024-01-01", event: { at: "2024-01-01" } }), []);
});
