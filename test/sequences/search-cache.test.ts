import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { buildSite, page } from "../support/site.ts";
import { tracesOf } from "../support/traces.ts";

const options = { languages: ["en", "de"] };
const files = { "a.md": page({}, "Zebrafork"), "b.md": "Text", "de/a.md": "Wort" };
const partsOf = (site) => Object.keys(site.files(".cache")).filter((name) => name.includes("/search-"));

test("the index comes from the cache, part by part, and is the same as without it", async (t) => {
  const site = await buildSite(t, files, { options });
  const [first, parts] = [site.files(), partsOf(site)];
  t.is(parts.length, 2);

  site.write({ _site: null, "dies.sh": "#!/bin/sh\nexit 3\n" });
  fs.chmodSync(path.join(site.dir, "dies.sh"), 0o755);
  await site.build([], { PAGEFIND_BINARY_PATH: path.join(site.dir, "dies.sh") });
  t.deepEqual(site.files(), first);

  site.write({ _site: null, [`.cache/${parts[0]}`]: "damaged" });
  await site.build([], { ALMANAC_WORKER: "0" });
  t.deepEqual(site.files(), first);

  site.write({ "a.md": page({ draft: true }, "Zebrafork") });
  await site.build();
  t.is(partsOf(site).filter((name) => parts.includes(name)).length, 1);
  t.is(partsOf(site).length, 2);
  t.notDeepEqual(tracesOf("zebrafork", first), []);
  t.deepEqual(tracesOf("zebrafork", site.files()), []);
});
