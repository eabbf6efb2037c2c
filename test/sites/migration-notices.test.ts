import test from "ava";
import { checkDays, checkGenerator } from "../../lib/checks/migration.ts";
import { readOptions } from "../../lib/checks/options.ts";
import { Instant, keepOffset } from "../../lib/text/instant.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const site = sharedBuild(
  test,
  {
    "hugo.toml": "",
    "content/posts/a.md": page({ title: "A", date: "2024-01-01T00:30:00+09:00" }),
    "content/posts/b.md": page({ title: "B", date: "2024-03-05 21:00:00 -0800" }),
    "content/posts/c.md": page({ title: "C", date: "2024-03-05T12:00:00+09:00" }),
  },
  { options: { strict: true, pages: { search: false } } },
);

test("another generator's site is told of the option, and still passes strict", (t) => {
  t.regex(site.log, /Notice \(other-generator\): .* from: "hugo", and make "content" the input folder\./);
});

test("days that move get one notice, with the first place and the count", (t) => {
  const notices = site.log.match(/Notice \(time-zone\).*/g);
  t.is(notices.length, 1);
  t.regex(
    notices[0],
    /content\/posts\/a\.md:3: .*2024-01-01, but is 2023-12-31 .* 2 pages\. .*site\.timeZone/,
  );
});

test("a site that chooses UTC has a time zone", (t) => {
  t.true(readOptions({}).lacksTimeZone);
  t.false(readOptions({ site: { timeZone: "UTC" } }).lacksTimeZone);
});

test("no day moves in a site's own layout, or at a kept offset", (t) => {
  const date = new Instant("2024-01-01T00:30:00+09:00", 540);
  const pages = [
    { hasThemeLook: false, fields: { date } },
    { hasThemeLook: true, fields: { date: keepOffset(date) } },
  ];
  t.deepEqual(checkDays(pages), []);
});

test("an old config is no sign once the pages have their own layouts, or another folder", (t) => {
  const hugo = { name: "hugo", title: "Hugo", input: "content" };
  const count = (input, themed) =>
    checkGenerator(hugo, [{ source: "a.md", themed }], { root: "/p", input }).length;
  t.deepEqual([count("/p/content", true), count("/p/content", false), count("/p/src", true)], [1, 0, 0]);
});
