import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { ContentCache } from "../../lib/output/cache.ts";
import { createSite } from "../support/site.ts";

// The long text ends the first block of the file.
const TEXTS = { empty: "", lines: "a\n[b]\n", long: "x".repeat(600_000), wide: "é 語 😀", last: "z" };

function savedFile(t) {
  const file = path.join(createSite(t, {}).dir, "cache");
  const cache = new ContentCache(file, () => "1");
  for (const [key, text] of Object.entries(TEXTS)) cache.set(key, text);
  cache.save();
  return file;
}

function keptKeys(t, file, version = "1") {
  const cache = new ContentCache(file, () => version);
  const kept = Object.keys(TEXTS).filter((key) => cache.get(key) !== undefined);
  t.true(kept.every((key) => cache.get(key) === TEXTS[key]));
  return kept;
}

const FIRST_BLOCK = ["empty", "lines", "long"];
for (const [name, change, kept] of [
  ["unchanged", (bytes) => bytes, Object.keys(TEXTS)],
  ["cut short", (bytes) => bytes.subarray(0, -1), FIRST_BLOCK],
  ["changed at its end", (bytes) => bytes.fill("y", bytes.length - 1), FIRST_BLOCK],
  ["changed in its middle", (bytes) => bytes.fill("y", 5000, 5001), []],
  ["given a huge size", (bytes) => bytes.fill(255, 0, 4), []],
  ["zeroed", (bytes) => bytes.fill(0), []],
  ["emptied", () => "", []],
]) {
  test(`a file that is ${name} gives ${kept.length} texts, and no wrong one`, (t) => {
    const file = savedFile(t);
    fs.writeFileSync(file, change(fs.readFileSync(file)));
    t.deepEqual(keptKeys(t, file), kept);
  });
}

test("a file of another version, and a folder in its place, give nothing", (t) => {
  const file = savedFile(t);
  t.deepEqual(keptKeys(t, file, "2"), []);
  t.deepEqual(keptKeys(t, path.dirname(file)), []);
});

test("a save keeps only what the build has used", (t) => {
  const file = savedFile(t);
  const cache = new ContentCache(file, () => "1");
  cache.get("wide");
  cache.set("last", "z");
  cache.save();
  t.deepEqual(keptKeys(t, file), ["wide", "last"]);
});
