import MarkdownIt from "markdown-it";
import { shortcuts } from "../../lib/markdown/shortcuts.ts";
import { holds, textFrom } from "../text/property.ts";

const [usual, quick] = [1, 2].map(() => new MarkdownIt({ html: true, linkify: true }));
for (const md of [usual, quick]) md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
quick.use(shortcuts);

const markdown = textFrom(
  "a¦é¦ ¦\n¦\n\n¦*¦_¦`¦~~¦[¦]¦](¦)¦![¦<b>¦&amp;¦\\¦#¦- ¦https://a.example¦//b.example¦mailto:a@b.example",
);
holds(
  "Markdown gives the same HTML with the shortcuts",
  [markdown],
  (text) => quick.render(text) === usual.render(text),
);

const url = textFrom("https://¦https://a¦http://a.b¦/¦/¦/a¦.¦..¦-¦_¦~¦A¦:80¦#¦%¦xn--", 0, 5);
holds(
  "a link's address stays the same",
  [url],
  (text) => quick.normalizeLink(text) === usual.normalizeLink(text),
);
