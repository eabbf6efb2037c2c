import test from "ava";
import { createSite } from "../support/site.ts";

// The tag is a hash of V8's flags.
const settings = {
  options: { pages: { search: false } },
  imports: 'import { cachedDataVersionTag as tag } from "node:v8"; const first = tag();',
  after: 'c.on("eleventy.after", () => console.log(`Flags changed: ${tag() !== first}`));',
};
const files = {
  "a.md": "# A",
  "api.js": 'import Eleventy from "@11ty/eleventy"; await new Eleventy().write();',
};

test("the command delays V8's optimizer on Node 20 and 22, and V8 accepts the flag", async (t) => {
  const log = await createSite(t, files, settings).build();
  t.true(log.includes(`Flags changed: ${/^2[02]\./.test(process.versions.node)}`), log);
  t.notRegex(log, /illegal value|unrecognized flag/);
});

test("a program that calls Eleventy keeps its flags", async (t) => {
  const { log } = await createSite(t, files, settings).run("api.js");
  t.true(log.includes("Flags changed: false"), log);
});
