import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { config, createSite, page } from "../support/site.ts";

const options = { from: "obsidian", pages: { search: false } };
const json = JSON.stringify;

const vault = sharedBuild(
  test,
  {
    ".obsidian/app.json": json({
      attachmentFolderPath: "Files",
      userIgnoreFilters: ["Notes/Old/", "/secret/"],
    }),
    ".obsidian/templates.json": json({ folder: "Notes/Forms" }),
    ".obsidian/daily-notes.json": json({ template: "Notes/Daily form" }),
    ".obsidian/publish.json": json({ siteId: "a", excluded: ["Notes/Work"] }),
    "Files/map.svg": "<svg/>",
    "Files/unused.svg": "<svg/>",
    "Notes/3-way merge.md":
      "One\nTwo $x$ ![[map.svg]] [a](Packing%20list) [b](Packing%20list.md#Boots) {{ c }}",
    "Notes/Lists/Packing list.md": page(
      { created: "[[2024-01-15]]", url: "https://example.org/" },
      "## Boots",
    ),
    "Notes/getValue.md": page({ permalink: "get", date: "someday" }),
    "Notes/Drafts/Hidden one.md": page({ permalink: "hidden" }),
    "Notes/Forms/Hidden two.md": "---\ndate: {{date}}\n---\n",
    "Notes/Daily form.md": "Hidden",
    "Notes/Old/Hidden three.md": "Text",
    "Notes/A secret.md": "Hidden",
    "Notes/Work/Hidden four.md": "Text",
    "Notes/Work/Talk.md": page({ publish: true }),
    "Notes/.trash/Hidden five.md": "Text",
    "Notes/Hidden.excalidraw.md": "Text",
  },
  { options, args: ["--input=Notes"] },
);

test("a note's title is its file's name, as written", (t) => {
  t.regex(vault.read("/3-way-merge/"), /<h1>3-way merge<\/h1>/);
  t.regex(vault.read("/get/"), /<h1>getValue<\/h1>/);
});

test("lines stay apart, formulas are on, and braces are text", (t) => {
  t.regex(vault.read("/3-way-merge/"), /One<br>\nTwo .*<math.*\{\{ c \}\}/s);
});

test("a Markdown link finds a note by its name, with or without .md", (t) => {
  t.regex(
    vault.read("/3-way-merge/"),
    /href="\/lists\/packing-list\/">a<.*href="\/lists\/packing-list\/#boots">b</,
  );
});

test("an attachment that a note uses is published, from outside the input folder too", (t) => {
  t.regex(vault.read("/3-way-merge/"), /<img src="\/Files\/map\.svg"/);
  t.deepEqual([vault.has("/Files/map.svg"), vault.has("/Files/unused.svg")], [true, false]);
});

test("templates, excluded files, drafts, drawings and the trash are left out", (t) => {
  t.deepEqual(
    Object.entries(vault.files()).filter(
      ([name, text]) => name.endsWith(".html") && /Hidden|A secret/.test(text),
    ),
    [],
  );
  t.true(vault.has("/work/talk/"));
});

test("a note's URL on Obsidian Publish redirects", (t) => {
  t.regex(vault.read("/Notes/Lists/Packing+list/"), /url=\/lists\/packing-list\//);
});

test("only a date that is none gets a warning", (t) => {
  t.regex(vault.log, /found 1 warning:\nNotes\/getValue\.md:3: date "someday" is not a date/);
});

test("a vault behind a symbolic link keeps its pictures and its settings", async (t) => {
  const site = createSite(t, {
    "eleventy.config.js": config({ options }),
    "vault/.obsidian/app.json": json({ strictLineBreaks: true }),
    "vault/Note.md": "One\nTwo ![](p.png) ![[q.png]] ![](elsewhere/r.png)",
    "vault/p.png": "p",
    "vault/Files/q.png": "q",
    "outside/r.png": "r",
    "src/index.md": "Home",
  });
  fs.symlinkSync(path.join(site.dir, "vault"), path.join(site.dir, "src/notes"), "junction");
  fs.symlinkSync(path.join(site.dir, "outside"), path.join(site.dir, "vault/elsewhere"), "junction");
  t.regex(await site.build(["--input=src"]), /found 1 warning:\n.*"elsewhere\/r\.png" is outside/);
  t.regex(
    site.read("/notes/note/"),
    /One\nTwo <img src="\/notes\/p\.png"[^>]*> <img src="\/notes\/Files\/q\.png"/,
  );
  t.deepEqual([site.read("/notes/p.png"), site.has("/notes/elsewhere/r.png")], ["p", false]);
});
