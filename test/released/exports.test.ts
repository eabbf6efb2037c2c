import { createRequire } from "node:module";
import path from "node:path";
import test from "ava";
import almanac from "eleventy-plugin-almanac";
import * as filters from "eleventy-plugin-almanac/filters";
import ts from "typescript";
import { createSite } from "../support/site.ts";
import { CASES } from "./filter-cases.ts";
import { missing } from "./output.ts";
import { show } from "./show.js";

test("the default export is the plugin, and package.json is exported", (t) => {
  t.is(typeof almanac, "function");
  t.is(
    createRequire(import.meta.url)("eleventy-plugin-almanac/package.json").name,
    "eleventy-plugin-almanac",
  );
});

for (const name of new Set(CASES.map(([name]) => name))) {
  test(`${name} can be imported`, (t) => {
    for (const [, input, args, result] of CASES.filter(([other]) => other === name)) {
      t.is(show(filters[name](input, ...args)).trim(), result);
    }
  });
}

test("an imported filter takes a zone and a language after its other arguments", (t) => {
  const tokyo = { timeZone: "Asia/Tokyo", language: "ja" };
  const item = { title: "Eve", date: new Date("2023-12-31T20:00Z") };
  t.is(filters.date("2024-01-15T20:00Z", undefined, tokyo), "2024年1月16日");
  t.is(filters.get(item, "year"), 2023);
  t.is(filters.get(item, "year", tokyo), 2024);
  t.deepEqual(filters.where([item], "year", 2024, tokyo), [item]);
  t.deepEqual(filters.whereNot([item], "year", 2024, tokyo), []);
  t.is(show(filters.groupBy([item], "year", tokyo)), "2024(Eve)");
  t.is(show(filters.sort([{ title: "ä" }, { title: "z" }], "title", "asc", { language: "sv" })), "z ä");
});

test("an imported tagUrl or categoryUrl gives a Term's own URL", (t) => {
  const term = { name: "Go", slug: "go", url: "/topics/go/" };
  t.is(filters.tagUrl(term), "/topics/go/");
  t.is(filters.categoryUrl(term), "/topics/go/");
});

test("the package exports its types", (t) => {
  const wanted = {
    "eleventy-plugin-almanac":
      "default AlmanacOptions Author Cover Entry MenuItem Month Node Pager PagerLink Series Site SiteSettings Term Toc Year",
    "eleventy-plugin-almanac/filters": `Group Settings categoryUrl date entry even get groupBy inc limit markdownify
      markdownifyInline offset readingTime slug sort summary tagUrl truncate truncateHtml where whereNot`,
  };
  const imports = Object.keys(wanted).map((name, index) => `import * as module${index} from "${name}";`);
  const file = path.join(createSite(t, { "user.ts": imports.join("\n") }).dir, "user.ts");
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  for (const { moduleSpecifier } of program.getSourceFile(file).statements) {
    // A name whose declaration file is gone is still listed, but has no declarations.
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
      .filter((symbol) => resolved(symbol).declarations?.length)
      .map(({ name }) => name);
    t.deepEqual(missing(names, wanted[moduleSpecifier.text].split(/\s+/)), []);
  }
});
