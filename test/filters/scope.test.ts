import test from "ava";
import * as filters from "../../lib/filters/index.ts";
import { FILTERS, longName } from "../../lib/filters/table.ts";
import { table } from "../text/table.ts";
import { ENTRY, ITEM, MIXED } from "./items.ts";

const scope = {
  timeZone: "Asia/Tokyo",
  language: "ja",
  entryOf: (page) => (page.url === ITEM.url ? ENTRY : undefined),
  termUrl: (taxonomy, name, language) => `/${language}/${taxonomy}/${name}/`,
};

table("on a Japanese page", (name, ...args) => FILTERS[name](scope, ...args), [
  ["date", ENTRY.date, "2024年1月1日"],
  ["get", ENTRY, "year", 2024],
  ["tagUrl", "go", "/ja/tags/go/"],
  ["categoryUrl", "go", "en", "/en/categories/go/"],
  ["entry", ITEM, ENTRY],
  ["readingTime", ITEM, 7],
  ["summary", { ...ITEM, url: "/other/" }, "<p>One</p>"],
  ["where", MIXED, "featured", [ITEM]],
  ["where", MIXED, "featured", undefined, []],
]);

test("templates get every filter that can be imported, also under a long name", (t) => {
  t.deepEqual(Object.keys(FILTERS).sort(), Object.keys(filters).sort());
  t.is(longName("truncateHtml"), "almanacTruncateHtml");
});
