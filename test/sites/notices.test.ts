import test from "ava";
import { almanac } from "../cli/command.ts";
import { config, createSite, page } from "../support/site.ts";

const files = { "posts/a.md": page({ title: "A", date: "2024-01-15" }) };
const options = { strict: true, pages: { search: false } };

test("a notice is printed under --quiet, fails nothing, and can be silenced", async (t) => {
  const site = createSite(t, files, { options });
  t.regex(await site.build(), /^\[almanac\] Notice \(site-url\): Skipped feeds and sitemap\.xml/m);
  site.write({ "eleventy.config.js": config({ options: { ...options, silence: ["site-url"] } }) });
  t.notRegex(await site.build(), /Notice/);
});

test("a kind that does not exist is refused, with the nearest one", async (t) => {
  const { code, log } = await almanac(createSite(t, files, { options: { silence: ["site-uri"] } }), "check");
  t.is(code, 1);
  t.regex(log, /"silence" has an unknown name, "site-uri"\. Did you mean "site-url"\?/);
});
