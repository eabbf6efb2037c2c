import test from "ava";
import fc from "fast-check";
import { DomUtils } from "htmlparser2";
import { describeFeed } from "../../lib/feeds/feed.ts";
import { formatFeed } from "../../lib/feeds/formats.ts";
import { stripControlCharacters } from "../../lib/html/escape.ts";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { select } from "../render/select.ts";
import { parseXml } from "../render/xml.ts";
import { textFrom } from "../text/property.ts";

const resolver = new UrlResolver({ pathPrefix: "/", siteUrl: "https://example.com", prefixedLater: false });
const text = textFrom(
  `<¦>¦&¦"¦'¦]]>¦]]¦<![CDATA[¦&amp;¦&nbsp;¦&#0;¦<!--¦\0¦\x0b¦\uFFFF¦\uD800¦ ¦\n¦a¦語¦😀`,
  0,
  6,
);
const KEYS = ["site", "title", "name", "html", "term", "path"];
const words = fc.record(Object.fromEntries(KEYS.map((key) => [key, text])));

function feedOf(format, { site, title, name, html, term, path, home = `/${path}` }) {
  const author = { name, email: name, url: home };
  const post = {
    url: `/a${path}/`,
    title,
    summary: html,
    content: html,
    date: new Date("2024-01-15T10:30:00Z"),
    authors: [author],
    categories: [],
    tags: [{ name: term }],
  };
  const settings = { title: site, description: site, language: "en", timeZone: "UTC", author };
  const locale = { site: { site: settings } };
  const idOf = () => ({ id: resolver.absolute(post.url), iri: resolver.absolute(post.url) });
  return formatFeed(
    describeFeed({ format, url: "/feed", listUrl: "/", locale, posts: [post], idOf }, resolver),
  );
}

const forAnyText = (t, check) =>
  t.notThrowsAsync(fc.assert(fc.asyncProperty(words, check), { seed: 7, numRuns: 300 }));

function assertOneEach(feed, parent, names) {
  const [{ children }] = select(feed, parent);
  for (const name of names) {
    const found = children.filter((child) => child.name === name);
    if (found.length !== 1) throw new Error(`<${parent}> has ${found.length} <${name}>`);
  }
}

function keepsTitle(feed, selector, { title }) {
  const written = stripControlCharacters(title).trim();
  return written === "" || DomUtils.textContent(select(feed, selector)[0]) === written;
}

test("any text gives RSS that is well-formed and complete", (t) =>
  forAnyText(t, async (given) => {
    const feed = parseXml(await feedOf("RSS", given));
    assertOneEach(feed, "channel", ["title", "link", "description"]);
    assertOneEach(feed, "item", ["title", "link", "guid"]);
    return keepsTitle(feed, "item title", given);
  }));

test("any text gives Atom that is well-formed and complete", (t) =>
  forAnyText(t, async (given) => {
    const feed = parseXml(await feedOf("Atom", given));
    assertOneEach(feed, "feed", ["id", "title", "updated", "author"]);
    assertOneEach(feed, "author", ["name"]);
    assertOneEach(feed, "entry", ["id", "title", "updated", "link"]);
    const hasTerms = select(feed, "category").every(({ attribs }) => attribs.term);
    return hasTerms && keepsTitle(feed, "entry title", given);
  }));

for (const [format, body] of [
  ["RSS", "content:encoded"],
  ["Atom", "content"],
]) {
  test(`${format} adds no white space to a value, and keeps HTML whole`, async (t) => {
    const given = {
      site: "R&D",
      title: "<Q&A> 語",
      name: "A & B",
      html: "<p>a]]>b\n c</p>",
      term: "x&y",
      path: "&b",
    };
    const feed = parseXml(await feedOf(format, given));
    const values = DomUtils.findAll(
      ({ children }) => !children.some(({ type }) => type === "tag"),
      feed.children,
    ).map(DomUtils.textContent);
    t.deepEqual(
      values.filter((value) => value !== value.trim()),
      [],
    );
    for (const value of ["R&D", "<Q&A> 語", "A & B", "https://example.com/a&b/"])
      t.true(values.includes(value), value);
    t.is(DomUtils.textContent(select(feed, body)[0]), given.html);
  });
}

test("an author's address on another site is a valid IRI", async (t) => {
  const given = {
    ...Object.fromEntries(KEYS.map((key) => [key, "a"])),
    home: "https://example.org/a b?c=|&d",
  };
  const feed = parseXml(await feedOf("Atom", given));
  t.is(DomUtils.textContent(select(feed, "uri")[0]), "https://example.org/a%20b?c=%7C&d");
});

test("any text gives a complete JSON Feed", (t) =>
  forAnyText(t, async (given) => {
    const { title, items } = JSON.parse(await feedOf("JSON", given));
    return title !== "" && URL.canParse(items[0].id) && typeof items[0].content_html === "string";
  }));

for (const body of [
  "<a>&nbsp;</a>",
  "<a>]]></a>",
  "<a><b></a>",
  "<x:a/>",
  '<a b="<"/>',
  "<a>\0</a>",
  "<a/><a/>",
]) {
  test(`the check of XML refuses ${JSON.stringify(body)}`, (t) => {
    t.throws(() => parseXml(`<?xml version="1.0" encoding="utf-8"?>${body}`), { message: /Not well-formed/ });
  });
}
