import test from "ava";
import { checkHistory } from "../../lib/history/check.ts";
import { formatHistory, parseHistory } from "../../lib/history/format.ts";
import { updateHistory } from "../../lib/history/update.ts";
import { pagesOf } from "../graph/pages.ts";
import { table } from "../text/table.ts";

const A = { title: "Apples", body: "On apples." };
const B = { title: "Beans", body: "On beans." };

/** Each argument is the site at one build. */
function after(...builds) {
  let update = { history: new Map() };
  for (const files of builds)
    update = updateHistory(parseHistory(formatHistory(update.history)), pagesOf(files));
  const { history, moved, lost } = update;
  return [...history.keys()]
    .filter((key) => key.startsWith("/"))
    .sort()
    .map((url) => (lost.includes(url) ? `${url} lost` : [url, moved.get(url) ?? []].flat().join(" > ")));
}

table("history", after, [
  [{ "a.md": A }, { "a.md": { ...B, slug: "x" } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "x.md": A }, { "y.md": A }, ["/a/ > /y/", "/x/ > /y/", "/y/"]],
  [{ "a.md": A }, { "x.md": A }, { "a.md": A }, ["/a/", "/x/ > /a/"]],
  [{ "a.md": A }, { "x.md": { ...A, title: "New" } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "x.md": { ...A, body: "New." } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A, "b.md": B }, { "y.md": B, "x.md": A }, ["/a/ > /x/", "/b/ > /y/", "/x/", "/y/"]],
  [{ "a.md": A }, { "b.md": B }, ["/a/ lost", "/b/"]],
  [{ "a.md": A }, { "x.md": A, "y.md": A }, ["/a/ lost", "/x/", "/y/"]],
  [{ "a.md": A, "b.md": A }, { "b.md": A }, ["/a/ lost", "/b/"]],
  [{ "a.md": A }, {}, { "x.md": A }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "x.md": A }, { "x.md": A, "a.md": B }, ["/a/", "/x/"]],
  [{ "a.md": { ...A, draft: true }, "posts/b.md": { date: "2999-01-01" } }, []],
  [{ "a.md": A }, { "x.md": A }, { "x.md": { ...A, draft: true } }, []],
  [{ "a.md": A }, { "_drafts/secret.md": A }, []],
  // Redirects follow their page when another page takes its URL or its file's name.
  [{ "a.md": A }, { "x.md": A }, { "y.md": A, "b.md": { ...B, slug: "x" } }, ["/a/ > /y/", "/x/", "/y/"]],
  [{ "a.md": A }, { "x.md": A }, { "y.md": A, "x.md": B }, ["/a/ > /y/", "/x/", "/y/"]],
  // After a spell as a draft.
  [{ "a.md": A }, { "x.md": A }, { "x.md": { ...A, draft: true } }, { "x.md": A }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "a.md": { ...A, draft: true } }, { "a.md": { ...B, slug: "x" } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A }, { "x.md": { ...A, title: "New" } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A }, { "x.md": { ...A, body: "New." } }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A }, { "_drafts/a.md": B }, { "x.md": B }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A }, {}, { "x.md": A }, ["/a/ > /x/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A }, { "b.md": B }, ["/b/"]],
  [{ "a.md": A }, { "_drafts/a.md": A, "a.md": B }, { "x.md": A, "a.md": B }, ["/a/", "/x/"]],
  [{ "a.md": A }, { "_drafts/a.md": A, "a.md": B }, { "x.md": A, "b.md": B }, ["/a/ > /b/", "/b/", "/x/"]],
]);

test("the file has one sorted line for each URL, and reads back the same", (t) => {
  const history = new Map([
    ["/日本/", { to: "/b/" }],
    ["/b/", { source: 'b "1".md', id: "1-2" }],
  ]);
  const text = formatHistory(history);
  t.deepEqual(text.split("\n"), [
    "{",
    '  "urls": {',
    '    "/b/": { "source": "b \\"1\\".md", "id": "1-2" },',
    '    "/日本/": { "to": "/b/" }',
    "  },",
    '  "version": 1',
    "}",
    "",
  ]);
  t.deepEqual(new Map([...parseHistory(text)].reverse()), history);
  t.is(parseHistory(`\uFEFF${text.replace(/.*日本.*\n/, "").replaceAll("\n", "\r\n")}`).size, 1);
});

test("both sides of a merge may have added the last line", (t) => {
  const text =
    '{\n  "urls": {\n    "/a/": { "to": "/" }\n    "/b/": { "to": "/" }\n  },\n  "version": 1\n}\n';
  t.deepEqual([...parseHistory(text).keys()], ["/a/", "/b/"]);
});

const withUrls = (urls) => JSON.stringify({ version: 1, urls });

for (const [text, message] of [
  ["", /not valid JSON/],
  ['{\n<<<<<<< HEAD\n"a"', /^almanac.urls.json:2: a merge conflict/],
  ["[]", /"version": 1 or 2, and "urls" are expected/],
  ['{ "version": 3 }', /format version 3 is newer/],
  [withUrls({ "/a/": { source: "a.md", id: "1-2", feedId: "a" } }), /its "feedId" a path/],
  [withUrls({ "#0123456789abcdef": { to: "/" } }), /must be a hash/],
  [withUrls({ "/../a/": { to: "/" } }), /must be a path in the site/],
  [withUrls({ "/a/": { to: "javascript:x" } }), /must be a path in the site/],
  [withUrls({ "/a/": {} }), /must be a path in the site/],
]) {
  test(`refuses ${JSON.stringify(text)}`, (t) => void t.throws(() => parseHistory(text), { message }));
}

test("redirects that go round in a circle give none", (t) => {
  const circle = parseHistory(withUrls({ "/a/": { to: "/b/" }, "/b/": { to: "/a/" } }));
  t.is(updateHistory(circle, []).moved.size, 0);
});

test("a redirect that the user wrote keeps its fragment, and is hidden while its page is held back", (t) => {
  const before = updateHistory(new Map(), pagesOf({ "a.md": A })).history.set("/short/", { to: "/a/#part" });
  const held = updateHistory(before, pagesOf({ "a.md": { ...A, draft: true } }));
  t.is(held.moved.size, 0);
  t.notRegex(formatHistory(held.history), /short|\/a\/|a\.md/);
  const back = updateHistory(held.history, pagesOf({ "x.md": A }));
  t.deepEqual(Object.fromEntries(back.moved), { "/a/": "/x/", "/short/": "/x/#part" });
});

test("an encrypted line that was damaged opens nothing, and stays", (t) => {
  const published = updateHistory(new Map(), pagesOf({ "a.md": A })).history;
  const [[key, line]] = updateHistory(published, pagesOf({ "_drafts/a.md": A })).history;
  const { history, moved } = updateHistory(
    new Map([[key, { ...line, encrypted: "AAAA" }]]),
    pagesOf({ "x.md": A }),
  );
  t.deepEqual([[...history.keys()], moved.size], [[key, "/x/"], 0]);
});

function guessesAfter(files) {
  const { history } = updateHistory(new Map(), pagesOf({ "a.md": A }));
  return checkHistory(updateHistory(history, pagesOf(files)), "", () => true).map(
    ({ severity, kind, file, line, message }) => `${severity} ${kind} ${file}:${line}: ${message}`,
  );
}

const guess = (line, clue) =>
  `notice history-guess x.md:${line}: Almanac guessed that /a/ moved to this page, as only the ${clue} is the same. If that is wrong, delete the line for /a/ from almanac.urls.json.`;

table("guesses", guessesAfter, [
  [{ "x.md": { ...A, body: "New." } }, [guess(2, "title")]],
  [{ "x.md": { ...A, title: "New" } }, [guess(4, "opening")]],
  [{ "x.md": A }, []],
  [{ "a.md": { ...B, slug: "x" } }, []],
  [{ "x.md": { ...A, body: "New.", aliases: ["/a/"] } }, []],
  [{ "x.md": { ...A, body: "New.", slug: "a" } }, []],
]);
