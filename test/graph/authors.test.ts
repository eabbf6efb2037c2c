import test from "ava";
import { checkTerms } from "../../lib/checks/terms.ts";
import { table } from "../text/table.ts";
import { graphOf, postsWith, siteOf, slugs } from "./pages.ts";

const options = { taxonomies: ["authors"], site: { author: "Ada" } };

function pagesUnder(taxonomy, ...posts) {
  const { taxonomies } = siteOf(postsWith(...posts), { taxonomies: [taxonomy] });
  return taxonomies[taxonomy].map(({ url, posts }) => `${url} ${slugs(posts)}`);
}

table("pages", pagesUnder, [
  ["authors", { author: "Ann" }, { authors: ["ann", "Bo"] }, ["/authors/ann/ b a", "/authors/bo/ b"]],
  ["author", { author: "Ann" }, { authors: "Ann, Bo" }, ["/author/ann/ b a", "/author/bo/ b"]],
  ["authors", { by: { name: "Ann" } }, { author: [{ display_name: "Ann" }] }, ["/authors/ann/ b a"]],
  ["authors", { extra: { author: "[[李明]]" } }, ["/authors/李明/ a"]],
  ["authors", { author: "Doe, Jane" }, ["/authors/doe-jane/ a"]],
  // A taxonomy's own key has always been split at commas.
  ["author", { author: "Ann, Bo" }, ["/author/ann/ a", "/author/bo/ a"]],
  ["authors", { authors: ["Q &amp; A"] }, { author: "Q & A" }, ["/authors/q-and-a/ b a"]],
  ["authors", {}, { author: false }, []],
]);

test("a post that names no author is by the site's, and a page is not listed so", (t) => {
  const { taxonomies } = siteOf({ ...postsWith({}, { author: "Bo" }), "about.md": {} }, options);
  t.deepEqual(
    taxonomies.authors.map(({ name, posts, pages }) => `${name} ${slugs([...posts, ...pages])}`),
    ["Ada a", "Bo b"],
  );
});

test("an author leads to their term, keeps their own URL, and is still plain data", (t) => {
  const [{ author }] = siteOf(postsWith({ author: { name: "Bo", url: "/bo/" } }), options).posts;
  t.is(author.term.url, "/authors/bo/");
  t.is(`${author} ${JSON.stringify(author)}`, 'Bo {"name":"Bo","url":"/bo/"}');
});

test("a shared author makes no posts related, and a like name is no slip", (t) => {
  const graph = graphOf(
    postsWith(...["Anne", "Anne", "Anne", "Anna"].map((author) => ({ author }))),
    options,
  );
  t.deepEqual(graph.locales.get("en").site.posts[1].related, []);
  t.deepEqual(checkTerms(graph), []);
});
