import { posix } from "node:path";
import { textOf } from "../../../source/values.ts";
import { Instant } from "../../../text/instant.ts";
import { encodePath } from "../../../text/urls.ts";
import { recordOf, type Data } from "../../data.ts";
import type { Config } from "../config.ts";
import { titleOf, type Document } from "../documents.ts";
import type { Taxonomy } from "../lists.ts";
import { postsByTerm, type Site } from "../site.ts";

export interface Variables {
  globals: Data;
  pageOf: (document: Document) => Data;
}

/** The folder of its URL and its slug, as written. Feeds make their ids from it. */
export function idOf({ link, slug }: Document): string {
  return posix.join(encodePath(posix.dirname(link)), slug);
}

/** The variables `site`, `jekyll` and `page`. `htmlOf` renders a part of a document, when a template asks for it. */
export function variablesOf(
  config: Config,
  site: Site,
  htmlOf: (document: Document, part: "content" | "excerpt") => string,
): Variables {
  const time = new Date();
  const known = new Map<Document, Data>();
  const pageOf = (document: Document): Data => {
    const page = known.get(document) ?? describe(document, time, htmlOf);
    known.set(document, page);
    return page;
  };
  const termsOf = (taxonomy: Taxonomy): Data =>
    // Terms are in the order of their first use, and their posts are newest first.
    Object.fromEntries(
      [...postsByTerm(site.posts.toReversed(), (post) => post[taxonomy])].map(([name, posts]) => [
        name,
        posts.reverse().map(pageOf),
      ]),
    );

  const collections = [...site.collections].map(([label, documents]) => {
    const docs = documents.map(pageOf);
    docs.forEach((page, index) => {
      // Not enumerable, so that `jsonify` meets no cycle.
      Object.defineProperties(page, {
        previous: { value: docs[index - 1], enumerable: false },
        next: { value: docs[index + 1], enumerable: false },
      });
    });
    return { ...config.collections.get(label), label, docs, relative_directory: `_${label}` };
  });
  const { url, baseurl, data } = config;
  const variables = {
    ...data,
    ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
    ...{ url, baseurl, time, data: site.data, tags: termsOf("tags"), categories: termsOf("categories") },
    github: { url: url + baseurl, ...recordOf(data.github) },
    posts: site.posts.map(pageOf),
    pages: site.pages.map(pageOf),
    html_pages: site.pages.filter(({ extension }) => extension === ".html").map(pageOf),
    documents: collections.flatMap(({ docs }) => docs),
    collections: collections.toSorted((a, b) => (a.label < b.label ? -1 : 1)),
    static_files: site.files.map(({ path, collection }) => {
      const { base, name, ext } = posix.parse(path);
      return { path: `/${path}`, name: base, basename: name, extname: ext, collection };
    }),
  };
  return { globals: { site: variables, jekyll: { environment: "production", version: "4.3.1" } }, pageOf };
}

function describe(document: Document, time: Date, htmlOf: Parameters<typeof variablesOf>[2]): Data {
  const { data, collection, path, link, slug, tags, categories, date } = document;
  const own = collection
    ? {
        id: idOf(document),
        date: date ? new Instant(date.toMillis()) : time,
        ext: posix.extname(path),
        collection,
        slug,
        tags,
        categories,
      }
    : { dir: link.slice(0, link.lastIndexOf("/") + 1) };
  return {
    ...data,
    ...own,
    title: titleOf(document),
    url: encodePath(link),
    name: posix.basename(path),
    path,
    relative_path: path,
    // LiquidJS calls a function that it finds in a property.
    content: () => htmlOf(document, "content"),
    excerpt: textOf(data.excerpt) ?? (collection && (() => htmlOf(document, "excerpt"))),
  };
}
