import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { missing } from "./output.ts";
import { STRING_KEYS, STRING_SLOTS } from "./theme-names.ts";
import { content } from "./theme-site.ts";

const slotsOf = (key) => (STRING_SLOTS[key] ?? []).map((slot) => ` {${slot}}`).join("");
const words = Object.fromEntries(STRING_KEYS.map((key) => [key, `«${key}»${slotsOf(key)}`]));
const callouts = ["note", "tip", "important", "warning", "caution"].map((kind) => `> [!${kind}]\n> Words.`);

const site = sharedBuild(
  test,
  {
    ...content,
    ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`guide/many/p${index}.md`, "Words."])),
    "_theme/strings/en.json": JSON.stringify(words),
    "_theme/strings/de.json": JSON.stringify(words),
    "index.md": page({ title: "Start" }),
    "callouts.md": page({ aliases: ["/old/"] }, `* Contents\n{:toc}\n\n## Kinds\n\n${callouts.join("\n\n")}`),
    "posts/draft.md": page({ date: "2020-01-01", draft: true }),
  },
  {
    options: {
      site: { url: "https://example.com", editUrl: "https://git.example/" },
      languages: ["en", "ja", "de"],
      perPage: 2,
      drafts: true,
    },
  },
);

test("the theme shows the site's own word for each string key", (t) => {
  // A taxonomy with no terms gets no page, so nothing shows noTerms.
  const marks = STRING_KEYS.filter((key) => key !== "noTerms").map((key) => `«${key}»`);
  t.deepEqual(missing(pages(), marks), []);
});

test("the theme fills each slot of the site's own words", (t) => {
  const filled = [
    "«pageNumber» 2",
    "«postCount» 3",
    "«readingTime» 1",
    "«updated» Apr 1, 2024",
    "«seriesPart» 2 3",
    "«more» 1",
  ];
  t.deepEqual(missing(pages(), filled), []);
});

function pages() {
  return Object.keys(site.files())
    .filter((name) => name.endsWith(".html"))
    .map(site.read)
    .join("");
}
