import test from "ava";
import { checkLetterCase } from "../../lib/checks/letter-case.ts";
import { generateRoutes } from "../../lib/generators/index.ts";
import { Linker } from "../../lib/links/linker.ts";
import { PageIndex } from "../../lib/links/page-index.ts";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { fileKeyFor } from "../../lib/output/letter-case.ts";
import { graphOf, pagesOf } from "../graph/pages.ts";
import { table } from "../text/table.ts";

// The disk that runs the tests either ignores case or does not, so these are told which.

const resolver = new UrlResolver({ pathPrefix: "/", siteUrl: "" });
const severityOf = (names, areSites, isCaseIgnored) =>
  checkLetterCase(
    names.map((name) => ({ name, origin: name, isSites: areSites })),
    isCaseIgnored,
  ).map(({ severity }) => severity);

table("a pair of output files", severityOf, [
  [["a/index.html", "A/index.html"], false, false, ["notice"]],
  [["a/index.html", "A/index.html"], false, true, ["error"]],
  [["a/index.html", "A/index.html"], true, true, ["warning"]],
  [["é.png", "e\u0301.png"], false, true, ["error"]],
  [["a/index.html", "a/index.html", "b/index.html"], false, true, []],
]);

for (const [isCaseIgnored, expected] of [
  [false, ["/A.png", "/a.png", "/static/a.png"]],
  [true, ["/A.png", "/a-2.png", "/static/a.png"]],
]) {
  test(`each picture gets a file of its own where case ${isCaseIgnored ? "is ignored" : "counts"}`, (t) => {
    const pages = pagesOf({ "page.md": {} });
    const files = { find: (path) => ({ path }) };
    const settings = { resolver, files, pages: new PageIndex(pages), copied: new Map(), pathPrefix: "/" };
    const linker = new Linker({ ...settings, keyOf: fileKeyFor(isCaseIgnored) });
    t.deepEqual(
      ["static/A.png", "a.png", "static/a.png"].map((url) => linker.urlFor(url, pages[0], "img")),
      expected,
    );
  });
}

test("where case is ignored, no route takes a page's file under another spelling", (t) => {
  const graph = graphOf({ "hello.md": { aliases: ["/Hello/"] } });
  const urlsOf = (isCaseIgnored) => {
    const settings = {
      graph,
      resolver,
      options: { pages: {} },
      moved: new Map(),
      keyOf: fileKeyFor(isCaseIgnored),
      report: t.fail,
    };
    const obstacles = { occupied: ["hello/index.html", "Search/index.html"], isForeign: () => false };
    return ["/Hello/", "/search/"].filter((url) => generateRoutes(settings, obstacles).byUrl.has(url));
  };
  t.deepEqual([urlsOf(false), urlsOf(true)], [["/Hello/", "/search/"], []]);
});
