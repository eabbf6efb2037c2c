import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { links, texts } from "../render/select.ts";
import { createSite, repository } from "../support/site.ts";

function createDemo(t, files = {}) {
  const site = createSite(t, files, {
    imports: 'import settings from "./settings.js";',
    options: "{ ...settings, strict: true }",
    after: 'return { dir: { input: "content" } };',
  });
  for (const name of ["content", "settings.js"]) {
    fs.cpSync(path.join(repository, "demo-site", name), path.join(site.dir, name), { recursive: true });
  }
  return site;
}

test("the demo builds with strict, in two languages", async (t) => {
  const site = createDemo(t);
  t.notRegex(await site.build(), /warning/i);
  t.deepEqual(links(site.read("/about/"), ".languages a"), ["/ja/about/"]);
});

test("less its Japanese folder, the demo is a sound site in one language", async (t) => {
  const site = createDemo(t);
  site.write({ "content/ja": null });
  t.notRegex(await site.build(), /warning/i);
  t.deepEqual(links(site.read("/about/"), ".languages a"), []);
  t.false(site.has("/ja/"));
});

test("a _theme folder at the project's root comes after the input folder's", async (t) => {
  const site = createDemo(t, {
    "_theme/partials/nav.njk": '<p class="own">project</p>',
    "_theme/partials/footer.njk": '<p class="own">project</p>',
    "content/_theme/partials/footer.njk": '<p class="own">input</p>',
  });
  await site.build();
  t.deepEqual(texts(site.read("/about/"), ".own"), ["project", "input"]);
});
