import test from "ava";
import { page } from "../support/site.ts";
import { useSite } from "./browser.ts";

const code = '```diff-js title="a.js" showLineNumbers {1}\n if (a) {\n-  b();\n\n+  c();\n }\n```';
useSite(test, { files: { "a.md": page({ title: "A" }, code) }, prefix: "/notes/" });

test("a selection of code has neither its numbers nor its signs", async (t) => {
  const { page, errors } = await t.context.open(t, "/a/");
  const seen = await page.$eval("pre", (pre) => {
    getSelection().selectAllChildren(pre);
    const [number, sign] = ["::before", "::after"].map(
      (part) => getComputedStyle(pre.querySelector("ins"), part).content,
    );
    return { selected: getSelection().toString(), number, sign };
  });
  t.is(seen.selected.trimEnd(), "if (a) {\n  b();\n\n  c();\n}");
  t.regex(seen.number, /^"4"/);
  t.is(seen.sign, '"+"');
  t.deepEqual(errors, []);
});
