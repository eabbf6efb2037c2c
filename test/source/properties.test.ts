import test from "ava";
import fc from "fast-check";
import { maskCode } from "../../lib/source/code.ts";
import { readFields } from "../../lib/source/fields.ts";
import { translateTags } from "../../lib/source/foreign-tags.ts";
import { readOpening } from "../../lib/source/opening.ts";
import { readSource } from "../../lib/source/read.ts";
import { SPELLINGS } from "../../lib/source/spellings.ts";
import { textFrom } from "../text/property.ts";

const RUNS = { seed: 7, numRuns: 600 };
const KINDS = [
  "limit",
  "page-key",
  "encoding",
  "front-matter",
  "repeated-key",
  "field",
  "date",
  "flag",
  "address",
  "unclosed-tag",
];
const settings = { timeZone: "Europe/Berlin", taxonomies: ["tags"] };

const data = textFrom(
  '\n¦\n¦title: ¦tags: ¦date = ¦url: ¦"a":¦&a ¦*a¦<<: ¦? ¦- ¦[¦]¦{¦}¦"¦\'¦,¦ ¦1.10¦2024-02-30¦__proto__¦#¦!!set ¦../',
);
const file = fc
  .tuple(
    fc.constantFrom("---\n", "+++\n", ";;;\n", "{", "# ", ""),
    data,
    fc.constantFrom("\n---\n", "\n+++\n", "\n;;;", "}", ""),
  )
  .map((parts) => Buffer.from(parts.join("")));
const body = textFrom(
  '\n¦\n\n¦    ¦> ¦- ¦`¦```¦$¦"¦\ud800¦\uFDD00\uFDD1¦<pre>¦</pre>¦{{¦}}¦{% ¦ %}¦{{< ¦ >}}¦/*¦*/¦ref ¦figure ¦post_link ¦asset_img ¦{% raw %}¦{% endraw %}¦{% highlight a %}¦{% endhighlight %}',
);

const areNamed = (problems) => problems.every(({ kind, file }) => KINDS.includes(kind) && file === "a.md");

test("any file is read, or fails with a named problem", (t) => {
  const property = fc.property(fc.oneof(file, file, fc.uint8Array()), (bytes) => {
    const source = readSource(bytes, "a.md");
    source.lineOf("title");
    const { fields, problems } = readFields({ source, inherited: {}, path: "a.md" }, settings);
    const opened = readOpening(source, source.body, fields.title).body;
    return (
      areNamed([...source.problems, ...problems]) &&
      opened.split("\n").length === source.body.split("\n").length
    );
  });
  t.notThrows(() => fc.assert(property, RUNS));
});

test("any value under a known key is read, or fails with a named problem", (t) => {
  const key = fc.constantFrom("tags", ...Object.values(SPELLINGS).flat());
  const values = fc.dictionary(
    key,
    fc.anything({ withDate: true, withBigInt: true, withNullPrototype: true, maxDepth: 2 }),
  );
  const property = fc.property(values, values, (frontMatter, inherited) => {
    const source = { ...readSource(Buffer.of(), "a.md"), frontMatter };
    return areNamed(readFields({ source, inherited, path: "a.md" }, settings).problems);
  });
  t.notThrows(() => fc.assert(property, RUNS));
});

test("any body is translated, or fails with a named problem", (t) => {
  const property = fc.property(body, fc.boolean(), (text, templates) =>
    areNamed(translateTags(text, { file: "a.md", bodyLine: 1, templates }).problems),
  );
  t.notThrows(() => fc.assert(property, RUNS));
});

test("masked code is restored exactly", (t) => {
  const property = fc.property(body, (text) => {
    const { masked, restore } = maskCode(text);
    return restore(masked) === text;
  });
  t.notThrows(() => fc.assert(property, RUNS));
});
