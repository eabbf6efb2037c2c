import test from "ava";
import { buildSite, page } from "../support/site.ts";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const mindmap = page({}, fence("mermaid", "graph TD") + fence("mermaid", "%% a\nmindmap\n  root"));

test("code, formulas and diagrams in a site with its own head.njk", async (t) => {
  const site = await buildSite(
    t,
    {
      "_theme/partials/head.njk": '<link rel="stylesheet" href="{{ asset("theme.css") | url }}">',
      "posts/2024-01-01-math.md": page(
        { katex: true, tags: ["a"] },
        "Let $a_{i} + b_{j}$ hold.\n\n$$\n%% a\nx\n$$",
      ),
      "posts/2024-01-02-late.md": page({ math: true, tags: ["b"] }, "Words.\n\n$x$"),
      "code.md": page({}, fence("js {2,9}", "/* a\n<b> */\n\nlet c;") + fence("nope linenos", "<d>")),
      "plain.md": page({}, `$x$ and \`<span class="katex">\`\n\n${fence("js", "let a;")}`),
      "map.md": mindmap,
      "own/map.md": mindmap,
      "own/_theme/assets/mermaid.js": "",
      "shown.md": page({}, `\`${fence("md", fence("mermaid", "mindmap")).trim()}\``),
    },
    { options: { strict: true } },
  );
  const styles = (url) => Array.from(site.read(url).matchAll(/almanac\/(\w+)\.css/g), ([, name]) => name);
  for (const url of ["/posts/math/", "/posts/late/", "/tags/a/"])
    t.deepEqual(styles(url), ["theme", "temml", "math"], url);
  for (const url of ["/plain/", "/tags/b/"]) t.deepEqual(styles(url), ["theme"], url);
  t.deepEqual(styles("/code/"), ["theme", "code"]);
  t.regex(site.read("/almanac/temml.css"), /url\('Temml\.woff2'\)/);
  t.true(site.has("/almanac/Temml.woff2"));

  t.regex(
    site.read("/code/"),
    /<mark class="code-line"><span style="[^"]+">&lt;b&gt; \*\/<\/span><\/mark>\n/,
  );
  t.regex(site.read("/code/"), /<span class="code-line" data-line="1">&lt;d&gt;<\/span>/);

  t.regex(site.log, /code\.md:\d+.*marks line 9, but ends at line 4/);
  const line = mindmap.split("\n").indexOf("%% a");
  t.regex(site.log, new RegExp(`map\\.md:${line}\\b.*a mind map.*npm install mermaid`));
  t.notRegex(site.log, /own\/map|shown\.md/);
});
