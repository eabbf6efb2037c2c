import { rendersAs } from "./parse.ts";

rendersAs("paths with spaces", [
  ["[a](../User Guide/First Steps.md)", '<p><a href="../User%20Guide/First%20Steps.md">a</a></p>'],
  ["[a](notes.md#Two Words)", '<p><a href="notes.md#Two%20Words">a</a></p>'],
  ['![a](my photo (1).PNG "Title")', '<p><img src="my%20photo%20(1).PNG" alt="a" title="Title"></p>'],
  ['[a](b.md "see c.md")', '<p><a href="b.md" title="see c.md">a</a></p>'],
  ["[a](b.md (note))", '<p><a href="b.md" title="note">a</a></p>'],
  ["[sic](as he put it)", "<p>[sic](as he put it)</p>"],
  ["`[a](b c.md)`", "<p><code>[a](b c.md)</code></p>"],
]);

rendersAs("Obsidian", [
  ["Shown %%private%% too", "<p>Shown  too</p>"],
  ["One\n\n%%\nprivate\n\n# Plans\n%%\n\nTwo", "<p>One</p><p>Two</p>"],
  ["Run %%time or %%bash", "<p>Run %%time or %%bash</p>"],
  ["`%%a%%`", "<p><code>%%a%%</code></p>"],
  ["A ==very *big* deal==.", "<p>A <mark>very <em>big</em> deal</mark>.</p>"],
  ["これは==大事==です", "<p>これは<mark>大事</mark>です</p>"],
  ["a==b or c==d, x == y == z", "<p>a==b or c==d, x == y == z</p>"],
  ["A claim. ^key-point", '<p id="^key-point">A claim.</p>'],
  ["A claim. ^a1b2c3", '<p id="^a1b2c3">A claim.</p>'],
  ["Needs version ^2", "<p>Needs version ^2</p>"],
]);

rendersAs("Obsidian, with wikilinks off", [["%%a%% ==b==", "<p>==b==</p>"]], { wikilinks: false });

rendersAs("kramdown", [
  ["Careful.\n{: .note .warning #care}", '<p class="note warning" id="care">Careful.</p>'],
  ["{: .note}\nCareful.", /^<p class="note">\s*Careful.<\/p>$/],
  ['[a](/b/){:target="_blank"} c', '<p><a href="/b/" target="_blank">a</a> c</p>'],
  ['![a](b.png){: width="20" }', '<p><img src="b.png" alt="a" width="20"></p>'],
  ["***\n{: .wide}", "<hr>"],
  ["* Contents\n{:toc}\n\n## One", /^<nav class="table-of-contents"[^>]*><ol><li><a href="#one">One/],
  ["The map {:a 1} and {:b}", "<p>The map {:a 1} and {:b}</p>"],
  ["`{: .note}`", "<p><code>{: .note}</code></p>"],
]);
