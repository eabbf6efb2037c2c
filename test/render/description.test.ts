import test from "ava";
import { entryMeta } from "../../lib/render/page-meta.ts";

const OPENING = "The comet came early this year, and stayed late.";

for (const [summary, expected] of [
  [`${OPENING} Nobody had…`, OPENING],
  [`${OPENING} Nobody had seen it`, `${OPENING} Nobody had seen it`],
  ["Short. Then a sentence that is cut…", "Short. Then a sentence that is cut…"],
  [
    "The comet was first seen in the spring by Mrs. Hale, who…",
    "The comet was first seen in the spring by Mrs. Hale, who…",
  ],
  [`${"彗星".repeat(20)}を見た。それから…`, `${"彗星".repeat(20)}を見た。`],
]) {
  test(`a description ends with a whole sentence where it can: ${summary}`, (t) => {
    const entry = { summary: `<p>${summary}</p>`, node: {}, robots: [] };
    t.is(entryMeta(entry, "post", { site: {} }, true).description, expected);
  });
}
