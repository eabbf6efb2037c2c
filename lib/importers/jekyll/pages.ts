import path from "node:path";
import { statOf } from "../../output/files.ts";
import { maskCode } from "../../source/code.ts";
import { readDate } from "../../source/dates.ts";
import { isBlank, isRecord, textOf } from "../../source/values.ts";
import { encodeUrl, isExternal } from "../../text/urls.ts";
import { isOn, recordOf, textsOf, type Data } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedPage } from "../types.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import { expand, writtenUrl } from "./urls.ts";

/** A document in Almanac's terms. Its body is still Liquid. */
export function toPage(config: Config, document: Document, authors: Data): ImportedPage {
  const { data, source, kind, collection, date, url } = document;
  const { show_drafts: showsDrafts, unpublished } = config.data;
  // Almanac reports a date that cannot be read.
  const isReadable = isBlank(data.date) || "date" in readDate(data.date, "UTC");
  const isMidnight = date?.equals(date.startOf("day"));
  const when = isReadable && (isMidnight ? date?.toISODate() : date?.toISO());
  const removesOriginals = isOn(recordOf(config.data.optional_front_matter).remove_originals);
  const author = textOf(data.author);
  const changes: Data = {
    ...Object.fromEntries(Object.entries(data).filter(([key, value]) => value !== source.frontMatter[key])),
    ...(when && { date: when }),
    // Jekyll holds back any collection's document that is dated ahead.
    ...(when && kind === "document" && { publishDate: when }),
    ...(kind === "draft" && !isOn(showsDrafts) && { draft: true }),
    ...(isOn(unpublished) && { published: undefined }),
    ...(author && textOf(recordOf(authors[author]).name) && { author: recordOf(authors[author]).name }),
    ...coverOf(config, data),
    tags: document.tags.map((name) => name.replace(/,$/, "")),
    categories: document.categories.map((name) => name.replace(/,$/, "")),
    redirect_from: textsOf(data.redirect_from).map((alias) => writtenUrl(expand(alias, {}))),
    // These mean nothing to Jekyll, or have been read above.
    ...{ tag: undefined, category: undefined, template: undefined, guid: undefined },
  };
  return {
    path: document.inputPath,
    source: withFrontMatter(source, changes),
    url,
    isPost: collection === "posts",
    isHtml: !document.isMarkdown,
    treePath:
      url === "/"
        ? "index.md"
        : collection === "posts"
          ? undefined
          : document.path.replace(/(?<=^|\/)_/g, ""),
    // GitHub Pages publishes such a page's source too.
    files:
      kind === "page" && !source.hasFrontMatter && !removesOriginals
        ? [{ from: document.file, url: `/${document.path}` }]
        : [],
    tagSyntaxes: data.render_with_liquid === false ? [] : undefined,
  };
}

/** Chirpy puts a page's own folder, and then the site's CDN, before each picture's path. */
function mediaUrl({ isChirpy, data: site }: Config, data: Data, url: string): string {
  if (!isChirpy || isExternal(url)) return url;
  const cdn = textOf(site.cdn ?? site.img_cdn)?.replace(/\/$/, "") ?? "";
  const folder = textOf(data.media_subpath ?? data.img_path);
  return cdn || folder ? cdn + path.posix.join("/", encodeUrl(folder ?? ""), url) : url;
}

/** Themes take a cover's path from the site's root. One that only the old theme can place is left out. */
function coverOf(config: Config, data: Data): Data {
  const { image } = data;
  const written = textOf(isRecord(image) ? (image.path ?? image.src) : image);
  if (!written || typeof image === "boolean") return {};
  const url = mediaUrl(config, data, written);
  const isFromRoot = !url.startsWith("/") && !isExternal(url) && statOf(path.join(config.source, url));
  return { image: { alt: recordOf(image).alt, src: isFromRoot ? `/${url}` : url } };
}

/** What the old theme did to a body after Liquid. */
export function finishBody(config: Config, { data, isMarkdown }: Document, body: string): string {
  const separator = data.excerpt_separator ?? config.data.excerpt_separator;
  const hasSeparator = typeof separator === "string" && /^\s*<!--/.test(separator);
  if (!isMarkdown || !(hasSeparator || config.isChirpy)) return body;
  const code = maskCode(body);
  const text = hasSeparator ? code.masked.replace(separator.trim(), "<!--more-->") : code.masked;
  return code.restore(
    text.replace(
      /(!\[[^\][\n]*\]\(|<img\s[^<>]*?\bsrc=["'])([^\s"'()<>]+)/g,
      (_, before: string, url: string) => before + mediaUrl(config, data, url),
    ),
  );
}
