import test from "ava";
import { buildSite, page } from "../support/site.ts";

const CARDS = {
  "the page's variables": ["{{ url }} {{ loop.index }}", "/ 2", "/tags/go/ 1"],
  "a variable that only some lists have": ['{{ term.name or "none" }}', "none", "go"],
  "the site's filter, in a macro": ["{% macro m() %}{{ 1 | here }}{% endmacro %}{{ m() }}", "/", "/tags/go/"],
};

for (const [name, [card, atHome, underTag]] of Object.entries(CARDS)) {
  test(`a card that uses ${name} is right on each list`, async (t) => {
    const site = await buildSite(
      t,
      {
        "posts/2024-01-01-old.md": page({ title: "Old", tags: ["go"] }),
        "posts/2024-01-02-new.md": page({ title: "New" }),
        "_theme/partials/post-card.njk": `<p>{{ post.title }}: ${card}</p>`,
      },
      {
        options: { pages: { search: false } },
        before: 'c.addFilter("here", function () { return this.page.url; });',
      },
    );
    const cardAt = (url) => /<p>Old: (.*?)<\/p>/.exec(site.read(url))?.[1];
    t.deepEqual([cardAt("/"), cardAt("/tags/go/")], [atHome, underTag]);
  });
}
