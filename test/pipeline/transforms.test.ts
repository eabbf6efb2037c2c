import test from "ava";
import { PageContents } from "../../lib/pipeline/page-contents.ts";

const pageOf = (html) => ({ html, themed: true, fields: {} });

function contentsWith(transforms) {
  const cache = { keyOf: () => "", get: () => undefined, set: () => {} };
  const htmlOf = (page) => page.html;
  return new PageContents({ transforms, cache, markdown: { htmlOf }, parsedOf: htmlOf });
}

test("transforms run in order and once, and what is only decorated stays out of the stats", async (t) => {
  const steps = [];
  const contents = contentsWith([
    { rewrite: (html) => (steps.push("first"), html.replace("one", "one two")) },
    { finish: async () => steps.push("finish"), decorate: (html) => `${html}<p>ornament</p>` },
    { rewrite: (html) => (steps.push("last"), html.replace("two", "two three")) },
  ]);
  const page = pageOf("<p>one</p>");
  contents.transform(page);
  await contents.finish();
  t.like(contents.bodyOf(page), { content: "<p>one two three</p><p>ornament</p>", wordCount: 3 });
  t.deepEqual(steps, ["first", "last", "finish"]);
});

test("a page that a transform reads is recorded", (t) => {
  const [note, page] = [pageOf("<p>Note</p>"), pageOf("<p>Page</p>")];
  const contents = contentsWith([{ rewrite: (html, { htmlOf }) => html + htmlOf(note) }]);
  t.is(contents.bodyOf(page).content, "<p>Page</p><p>Note</p>");
  t.deepEqual([contents.isReadByTransforms(note), contents.isReadByTransforms(page)], [true, false]);
});
