import test from "ava";
import { eventually, serveSite } from "../support/serve.ts";
import { createSite, page } from "../support/site.ts";

const settings = (strictLineBreaks) => JSON.stringify({ strictLineBreaks, attachmentFolderPath: "files" });

for (const args of [[], ["--incremental"]]) {
  test(`under ${["--serve", ...args].join(" ")}, the output follows an imported site`, async (t) => {
    const site = createSite(
      t,
      {
        ".obsidian/app.json": settings(true),
        "notes/a.md": "First.",
        "notes/kept.md": "One\ntwo [[list.pdf]]",
        "files/list.pdf": "1",
      },
      { options: { from: "obsidian", pages: { search: false } } },
    );
    const server = await serveSite(t, site, ["--input=notes", ...args]);
    const shows = (url, text) => () => site.has(url) && site.read(url).includes(text);
    const copy = Object.keys(site.files()).find((name) => name.endsWith("list.pdf"));

    for (const [changes, isFollowed] of [
      [{ "notes/a.md": "Edited." }, shows("/a/", "Edited.")],
      [{ "notes/b.md": page({ title: "B" }, "Added.") }, shows("/b/", "Added.")],
      [{ "notes/a.md": null }, () => !site.has("/a/")],
      [{ "files/list.pdf": "22" }, shows(copy, "22")],
      [{ ".obsidian/app.json": settings(false) }, shows("/kept/", "One<br>")],
      [{ ".obsidian/app.json": "{" }, () => /app\.json:1: this file cannot be read/.test(server.log)],
      [{ ".obsidian/app.json": settings(true) }, shows("/kept/", "One\ntwo")],
    ]) {
      site.write(changes);
      t.true(await eventually(isFollowed), `${JSON.stringify(changes)}\n${server.log}`);
      // Eleventy 4 starts a new watcher after a change to the config, and misses what is written meanwhile.
      await eventually(() => /(?:Watching|Waiting)…\s*$/.test(server.log));
    }
  });
}
