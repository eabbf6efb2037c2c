import fs from "node:fs";
import test from "ava";
import { BUILT_IN_THEME, readLayer } from "../../lib/render/layers.ts";
import { Strings } from "../../lib/render/strings.ts";
import { table } from "../text/table.ts";

const layers = readLayer(BUILT_IN_THEME, "");
const read = (name) => fs.readFileSync(`${BUILT_IN_THEME}/${name}`, "utf8");
const phrasesOf = (code) => JSON.parse(read(`strings/${code}.json`));
const slotsOf = (phrase) => (phrase.other ?? phrase).match(/\{\w+\}/g)?.sort() ?? [];
const english = phrasesOf("en");
const templates = [...layers[0].files].filter((name) => name.endsWith(".njk"));

table("postCount", (language, count) => new Strings(layers, language).get("postCount", { count }), [
  ["en", 1, "1 post"],
  ["en", 0, "0 posts"],
  ["fr", 0, "0 article"],
  ["de-AT", 2, "2 Beiträge"],
  ["DE_at", 1, "1 Beitrag"],
  ["ar", 2, phrasesOf("ar").postCount.two],
  ["ar", 11, phrasesOf("ar").postCount.many.replace("{count}", 11)],
  // Russian's rule would choose the singular, which is wrong for the English words.
  ["ru", 21, "21 posts"],
  ["not a code", 2, "2 posts"],
  ["日本語", 1, "1 post"],
]);

for (const code of ["ja", "zh", "de", "fr", "es", "ar"]) {
  test(`${code} has every word, with the same slots`, (t) => {
    const phrases = phrasesOf(code);
    t.deepEqual(Object.keys(phrases), Object.keys(english));
    for (const key in english) t.deepEqual(slotsOf(phrases[key]), slotsOf(english[key]), key);
  });
}

test("no template holds a word of its own", (t) => {
  const words = templates.flatMap(
    (name) =>
      read(name)
        .replace(/\{#.*?#\}|\{%.*?%\}|\{\{.*?\}\}|<(code|style)>.*?<\/\1>/gs, "")
        .replace(/<[^>]*>/g, (tag) => /(?:label|title|alt|placeholder)="([^"]*)"/.exec(tag)?.[1] ?? "")
        .match(/\p{L}+/gu) ?? [],
  );
  t.deepEqual(words, []);
});
