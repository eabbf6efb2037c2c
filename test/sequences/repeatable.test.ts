import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { createSite, page } from "../support/site.ts";

test("the output is the same with and without the cache and the worker, in any zone", async (t) => {
  const options = { site: { url: "https://example.com", timeZone: "Asia/Tokyo" }, pages: { search: false } };
  const site = createSite(t, { "note.md": "> [!tip]\n> Words." }, { options });
  // Enough code to start the worker.
  for (const [day, language] of ["js", "css", "json"].entries()) {
    const blocks = Array.from({ length: 40 }, (_, number) => `\`\`\`${language}\n{ "a": ${number} }\n\`\`\``);
    const fields = { title: language, date: `2024-01-1${day}T23:30:00Z`, tags: ["code"] };
    site.write({ [`posts/${language}.md`]: page(fields, blocks.join("\n\n")) });
  }
  async function build(env) {
    site.write({ _site: null });
    await site.build([], env);
    return site.files();
  }

  const cold = await build({ TZ: "Pacific/Kiritimati" });
  const differing = (files) =>
    Object.keys({ ...cold, ...files }).filter((name) => cold[name] !== files[name]);
  t.true(Object.values(cold).join("").split('<pre class="shiki"').length > 100);
  t.deepEqual(differing(await build({ TZ: "America/Adak" })), []);

  const cache = path.join(
    site.dir,
    ".cache",
    Object.keys(site.files(".cache")).find((name) => name.includes("content")),
  );
  fs.writeFileSync(cache, fs.readFileSync(cache, "latin1").replaceAll("<p>", "<q>"), "latin1");
  t.deepEqual(differing(await build({ ALMANAC_WORKER: "0" })), []);

  site.write({ "_theme/strings/en.json": '{ "callout.tip": "Hint" }' });
  await site.build();
  t.regex(site.read("/note/"), />Hint</);
});
