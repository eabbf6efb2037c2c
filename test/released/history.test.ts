import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { feedIds, missing, redirectOf } from "./output.ts";

// Commit 7619642 wrote these ids. A user added the lines for /gone/ and /short/.
const HISTORY = `{
  "urls": {
    "/gone/": { "to": "https://example.org/elsewhere/" },
    "/posts/a/": { "to": "/posts/first/" },
    "/posts/aliased/": { "source": "posts/aliased.md", "id": "4ac000b0-1ef41a4d" },
    "/posts/first/": { "source": "posts/a.md", "id": "ba63bfa4-3aa6539a" },
    "/posts/old-slug/": { "source": "posts/old-slug.md", "id": "8e11474d-9e12f473" },
    "/posts/older-slug/": { "to": "/posts/old-slug/" },
    "/posts/same-title/": { "source": "posts/same-title.md", "id": "aaee92af-63d6fd89" },
    "/posts/same-words/": { "source": "posts/same-words.md", "id": "89b62d90-377d7c4a" },
    "/short/": { "to": "/posts/first/" }
  },
  "version": 1
}
`;

const post = (title, body, fields) => page({ title, date: "2024-01-15", ...fields }, body);

const site = sharedBuild(
  test,
  {
    "almanac.urls.json": HISTORY,
    "posts/a.md": post("First", "The first post.", { slug: "first", date: "2024-02-01" }),
    "posts/old-slug.md": post("Edited", "Every word is new.", { slug: "new-slug" }),
    "posts/renamed-one.md": post("Same title", "The words have changed."),
    "posts/renamed-two.md": post("Another title", "The same words."),
    "posts/heir.md": post("Heir", "It takes over.", { aliases: ["/posts/aliased/"] }),
  },
  {
    options: {
      site: { url: "https://example.com" },
      pages: { search: false },
      urlHistory: true,
      strict: true,
    },
  },
);

const REDIRECTS = [
  ["a recorded move", "/posts/a/", "/posts/first/"],
  ["a path that the user wrote", "/short/", "/posts/first/"],
  ["an address that the user wrote", "/gone/", "https://example.org/elsewhere/"],
  ["a new slug", "/posts/old-slug/", "/posts/new-slug/"],
  ["two moves, in one hop", "/posts/older-slug/", "/posts/new-slug/"],
  ["a renamed file with the same title", "/posts/same-title/", "/posts/renamed-one/"],
  ["a renamed file with the same opening", "/posts/same-words/", "/posts/renamed-two/"],
  ["an alias", "/posts/aliased/", "/posts/heir/"],
];

const written = () => JSON.parse(fs.readFileSync(path.join(site.dir, "almanac.urls.json"), "utf8"));

for (const [cause, from, to] of REDIRECTS) {
  test(`a version 1 history redirects for ${cause}`, (t) => {
    t.is(redirectOf(site.read(from)), to);
    t.is(written().urls[from].to, to);
  });
}

test("the history keeps its live pages, and gains the new URLs", (t) => {
  t.like(written().urls, {
    "/posts/first/": { source: "posts/a.md" },
    "/posts/new-slug/": { source: "posts/old-slug.md" },
  });
});

// Feed readers already know the post by this id, as the move was published before the upgrade.
test("a post that moved under version 1 keeps the feed id of its present URL", (t) => {
  for (const feed of ["/feed.xml", "/atom.xml", "/feed.json"]) {
    t.deepEqual(missing(feedIds(site.read(feed)), ["https://example.com/posts/first/"]), [], feed);
  }
});
