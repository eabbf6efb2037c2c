import test from "ava";
import { Parser } from "htmlparser2";
import { useSite } from "./browser.ts";
import { files, options } from "./fixture.ts";

const prefix = "/notes/";
const published = options.site.url;
useSite(test, { files, options, prefix });

function linksIn(html) {
  const links = [];
  const onopentag = (_name, { href, src, action, property, content = "" }) => {
    const refreshed = /^0; url=(.*)/.exec(content)?.[1];
    links.push(href, src, action, refreshed, /^og:(url|image)$/.test(property) ? content : undefined);
  };
  new Parser({ onopentag }).end(html);
  return links.filter((link) => link !== undefined);
}

const fullAddressesIn = (text) => text.match(/https:\/\/example\.com[^\s"'<&\\\]]*/g) ?? [];

test("every link and asset in every page, feed and sitemap leads somewhere", async (t) => {
  const { site, server } = t.context;
  const sources = new Map();
  for (const name of Object.keys(site.files()).filter((name) =>
    /^(?!almanac\/).*\.(html|xml|json|txt)$/.test(name),
  )) {
    const text = site.read(name);
    for (const link of [...(name.endsWith(".html") ? linksIn(text) : []), ...fullAddressesIn(text)]) {
      const { origin, pathname } = new URL(link, published + prefix + name);
      if (origin === published && !link.startsWith(options.site.editUrl)) sources.set(pathname, name);
    }
  }
  const broken = [];
  for (const [pathname, name] of sources) {
    const { ok } = await fetch(server.origin + pathname, { method: "HEAD" });
    if (!ok) broken.push(`${pathname} in ${name}`);
  }
  t.deepEqual(broken, []);
  for (const url of ["atom.xml", "sitemap.xml", "ja/posts/comet/", "almanac/search.js"]) {
    t.true(sources.has(prefix + url), url);
  }
});

test("a post loads its styles and pictures", async (t) => {
  const { page, errors } = await t.context.open(t, "/posts/everything/");
  t.is(await page.$eval("html", (root) => getComputedStyle(root).colorScheme), "light dark");
  t.is(await page.$eval(".cover", (image) => image.naturalWidth), 1600);
  t.deepEqual(errors, []);
});

test("a diagram is drawn", async (t) => {
  const { page, errors } = await t.context.open(t, "/posts/diagram/");
  await page.waitForSelector(".mermaid svg");
  t.deepEqual(errors, []);
});
