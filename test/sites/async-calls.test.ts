import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const NAMES = Array.from({ length: 30 }, (_, index) => `p${index}`);

const files = {
  ...Object.fromEntries(NAMES.map((name) => [`posts/2024-01-01-${name}.md`, page({ title: name })])),
  "_theme/layouts/index.njk":
    "{% for post in posts %}{{ count('turns') }}{% thumb post.title %} {% endfor %}",
  "_theme/layouts/post.njk": `{% from "partials/own.njk" import show %}
{% set ticket = nextTicket() %}
{{ ticket }} {{ ticket | echo }} {{ show(text=title) }} {% where %}`,
  "_theme/partials/own.njk": "{% macro show(text='') %}{{ text | echo }} {{ text }}{% endmacro %}",
};

// Later calls end sooner, so the pages resume in another order than they paused.
const before = `
const counts = { turns: 0, thumbs: 0, tickets: 0, mostWaiting: 0 };
let waiting = 0;
c.addNunjucksGlobal("count", (name) => (counts[name]++, ""));
c.addNunjucksGlobal("nextTicket", () => ++counts.tickets);
c.addAsyncShortcode("thumb", async (title) => (counts.thumbs++, title));
c.addShortcode("where", function () { return Promise.resolve(this.page.url); });
c.addAsyncFilter("echo", async (value) => {
  counts.mostWaiting = Math.max(counts.mostWaiting, ++waiting);
  for (let turns = 40 - waiting; turns > 0; turns--) await new Promise(setImmediate);
  waiting--;
  return value;
});
c.on("eleventy.after", () => console.log("counts", JSON.stringify(counts)));`;

const site = sharedBuild(test, files, { options: { perPage: 0, pages: { search: false } }, before });

const counts = () => JSON.parse(/counts (.*)/.exec(site.log)[1]);
const wordsAt = (url) => site.read(url).trim().split(" ");

test("the body of a loop with an async call runs once for each item", (t) => {
  t.deepEqual(wordsAt("/").sort(), NAMES.toSorted());
  t.like(counts(), { turns: NAMES.length, thumbs: NAMES.length });
});

test("a value is computed once, and is the same after an async call", (t) => {
  t.is(counts().tickets, NAMES.length);
  for (const name of NAMES) {
    const [ticket, echoed] = wordsAt(`/posts/${name}/`);
    t.is(echoed, ticket);
  }
});

test("pages that pause at once each keep their own values", (t) => {
  t.true(counts().mostWaiting > 1);
  for (const name of NAMES) t.deepEqual(wordsAt(`/posts/${name}/`).slice(2), [name, name, `/posts/${name}/`]);
});
