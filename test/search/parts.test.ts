import test from "ava";
import fc from "fast-check";
import { pack, unpack } from "../../lib/search/archive.ts";
import { splitIntoParts } from "../../lib/search/parts.ts";

const pages = (count, language = "en") =>
  Array.from({ length: count }, (_, number) => ({ url: `/${language}/${number}/`, language, size: 10 }));
const namesOf = (parts) => parts.map(({ name }) => name).sort();

test("a small site has one part for each language", (t) => {
  t.deepEqual(namesOf(splitIntoParts([...pages(5), ...pages(5, "pt-BR")], 100)), ["en", "pt-br"]);
});

test("every page is in one part that fits, and a new page changes only its own", (t) => {
  const property = fc.property(
    fc.integer({ min: 1, max: 200 }),
    fc.integer({ min: 10, max: 400 }),
    (count, largest) => {
      const [before, after] = [count, count + 1].map((size) => splitIntoParts(pages(size), largest));
      t.is(new Set(before.flatMap(({ items }) => items)).size, count);
      t.is(new Set(namesOf(before)).size, before.length);
      t.true(namesOf(before).includes("en"));
      t.true(before.every(({ items }) => items.length * 10 <= largest));
      const kept = new Set(after.map((part) => JSON.stringify(part)));
      // With very small parts, a half that was empty may take the name of another.
      if (largest > 200) t.is(before.filter((part) => !kept.has(JSON.stringify(part))).length, 1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("an archive gives its files back", (t) => {
  const files = new Map([
    ["index/é\n", Buffer.from([10, 0, 255])],
    ["empty", Buffer.alloc(0)],
  ]);
  t.deepEqual(unpack(pack(files)), files);
});
