import { posix } from "node:path";
import { isRecord, textOf } from "../../source/values.ts";
import { decodeEntities } from "../../text/entities.ts";
import { recordOf, textsOf } from "../data.ts";
import { feedFormatOf } from "../feed-format.ts";
import type { ImportedFeed } from "../types.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import type { Renderer } from "./liquid/renderer.ts";
import { idOf } from "./liquid/variables.ts";
import { postsByTerm, type Site } from "./site.ts";
import { absoluteUrl, expand } from "./urls.ts";

type Format = ImportedFeed["format"];

function feedOf(url: string, format: Format, ids: Map<string, string>, title?: string): ImportedFeed {
  return { url, format, listUrl: "/", paths: [...ids.keys()], ids, title };
}

const idsOf = (documents: Document[], id: (document: Document) => string): Map<string, string> =>
  new Map(documents.map((document) => [document.inputPath, id(document)]));

/** The feeds of jekyll-feed, or the one in Chirpy's gem. */
export function pluginFeeds(config: Config, site: Site): ImportedFeed[] {
  if (!config.plugins.has("jekyll-feed")) {
    const ids = idsOf(site.posts, ({ link }) => absoluteUrl(config, link));
    return config.isChirpy ? [feedOf("/feed.xml", "Atom", ids)] : [];
  }
  const feed = (url: string, documents: Document[], title?: string): ImportedFeed =>
    feedOf(
      expand(url, {}),
      "Atom",
      idsOf(documents, (document) => absoluteUrl(config, idOf(document))),
      title,
    );
  const settings = recordOf(config.data.feed);
  const { collections } = settings;
  const labels = new Set([
    "posts",
    ...(isRecord(collections) ? Object.keys(collections) : textsOf(collections)),
  ]);

  const feeds = [...labels].flatMap((label) => {
    const isPosts = label === "posts";
    const { path, categories } = { ...(isPosts && settings), ...recordOf(recordOf(collections)[label]) };
    const prefix = isPosts ? "/feed" : `/feed/${label}`;
    const documents = site.collections.get(label) ?? [];
    const byCategory = postsByTerm(documents, (document) => document.categories);
    return [
      feed(textOf(path) ?? `${prefix}.xml`, documents, isPosts ? undefined : label),
      ...textsOf(categories).map((name) => feed(`${prefix}/${name}.xml`, byCategory.get(name) ?? [], name)),
    ];
  });
  if (!settings.tags) return feeds;

  const { only, except, path } = recordOf(settings.tags);
  const byTag = postsByTerm(site.posts, ({ tags }) => tags);
  const tags = (only ? textsOf(only) : [...byTag.keys()]).filter(
    (tag) => /^\w+$/.test(tag) && !textsOf(except).includes(tag),
  );
  return [
    ...feeds,
    ...tags.map((tag) => feed(`${textOf(path) ?? "/feed/by_tag/"}${tag}.xml`, byTag.get(tag) ?? [], tag)),
  ];
}

const ITEM_START = /<(?:item|entry)(?=[\s>{])|"items"\s*:\s*\[\s*\{%[^%]*%\}/;
const ID_FORMS: Record<Format, RegExp[]> = {
  RSS: [/<guid[^<>]*>([^]*?)<\/guid>/, /<link>([^]*?)<\/link>/],
  Atom: [/<id>([^]*?)<\/id>/],
  JSON: [/"id"\s*:\s*"([^"]*)"/],
};

/**
 * A feed that the site has a template for. The template is rendered without its limit and its content, and with a mark
 * before each item, which shows the pages that it holds and their ids.
 */
export function templateFeed(document: Document, site: Site, renderer: Renderer): ImportedFeed | undefined {
  if (document.isMarkdown || document.collection === "posts") return undefined;
  const template = renderer.wholeTemplateOf(document);
  const format = feedFormatOf(template);
  const start = ITEM_START.exec(template);
  if (!format || !start || /<html[\s>]/i.test(template)) return undefined;

  const at = start.index + (format === "JSON" ? start[0].length : 0);
  const item = [...template.slice(0, at).matchAll(/\{%-?\s*for\s+([\w-]+)\s/g)].at(-1)?.[1];
  const marked = `${template.slice(0, at)}\0{{ ${item}.path }}\0${template.slice(at)}`
    .replace(/\{\{[^{}]*\.(?:content|excerpt)\b[^{}]*\}\}/g, "")
    .replace(/(\{%-?\s*for\s[^%]*?)\blimit:\s*[\w.]+/g, "$1");
  const pieces = item ? renderer.renderQuietly(document, marked).split("\0") : [];
  const inputPaths = new Map(site.documents.map((each) => [each.path, each.inputPath]));
  const ids = new Map<string, string>();
  for (let index = 1; index < pieces.length; index += 2) {
    const inputPath = inputPaths.get(pieces[index] ?? "");
    const id = ID_FORMS[format].map((form) => form.exec(pieces[index + 1] ?? "")?.[1]).find(Boolean) ?? "";
    if (inputPath) ids.set(inputPath, decodeEntities(id.replace(/<!\[CDATA\[|\]\]>/g, "")).trim());
  }
  // Its items are not pages, but data.
  if (ids.size === 0 && !/site\.(?:posts|tags|categories)/.test(template)) return undefined;
  const isPartial = /site\.(?:tags|categories)[.[]/.test(template) || !template.includes("site.posts");
  return feedOf(
    document.url,
    format,
    ids,
    isPartial ? (textOf(document.data.title) ?? posix.parse(document.url).name) : undefined,
  );
}
