import test from "ava";
import { readOpening } from "../../lib/source/opening.ts";
import { readSource } from "../../lib/source/read.ts";

for (const [text, title, data, body] of [
  ["\n# Hi #\nText", undefined, { title: "Hi" }, "\n\nText"],
  ["Hi\n===\nText", undefined, { title: "Hi" }, "\n\nText"],
  ["# C#", undefined, { title: "C#" }, ""],
  ["# *A* &amp; `<b>` [c](d) [[e|f]] ![badge](g) {#id}", undefined, { title: "A & <b> c f" }, ""],
  ["## Hi", undefined, {}, "## Hi"],
  ["#hashtag", undefined, {}, "#hashtag"],
  ["    # code", undefined, {}, "    # code"],
  ["Text\n\n# Hi", undefined, {}, "Text\n\n# Hi"],
  ["# Hello *World*\nText", "Hello world", {}, "\nText"],
  ["# Other\nText", "Hi", {}, "# Other\nText"],
  [
    "# Hi\n\n*Mar 3, 2020*\n\n*Go, Web*\n\nText",
    undefined,
    { title: "Hi", date: "Mar 3, 2020", tags: ["Go", "Web"] },
    "\n\n\n\n\n\nText",
  ],
  [
    "# Hi\n\n*Mar 3, 2020*\n\n*A word first.*",
    undefined,
    { title: "Hi", date: "Mar 3, 2020" },
    "\n\n\n\n*A word first.*",
  ],
  ...["By Pat Example", "Written by Pat, Sam", "Von Pat", "— Pat", "5 min read"].map((line) => [
    `# Hi\n\n*Mar 3, 2020*\n\n*${line}*`,
    undefined,
    { title: "Hi", date: "Mar 3, 2020" },
    `\n\n\n\n*${line}*`,
  ]),
  ["# Hi\n\n*Not a date*\n\n*Go*", undefined, { title: "Hi" }, "\n\n*Not a date*\n\n*Go*"],
  ["---\n---\n# Hi\n\n*Mar 3, 2020*", undefined, { title: "Hi" }, "\n\n*Mar 3, 2020*"],
]) {
  test(JSON.stringify(text), (t) => {
    const source = readSource(Buffer.from(text), "a.md");
    const opening = readOpening(source, source.body, title);
    if (opening.data.title) opening.data.title = opening.data.title.text;
    t.deepEqual(opening, { body, data });
  });
}
