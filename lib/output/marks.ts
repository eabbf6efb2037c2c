import { decodeHTML } from "entities";
import { flatCopy } from "../text/flatten.ts";
import { shortHash } from "../text/hash.ts";

// Marks inside a file that show that Almanac wrote it. They are used when the record is lost, or a minifier has changed
// the file.

const GENERATOR_TAG = '<meta name="generator" content="Almanac">';

/** Each kind of generated file, by its extension. Most have no field for a generator, so their exact form tells. */
const SIGNS: [extension: RegExp, sign: RegExp][] = [
  [/\.html?$/, /<meta (?:name="?generator"? content="?Almanac|content="?Almanac"? name="?generator)/],
  [/\.html?$/, /<div [^>]*\bdata-almanac=/],
  [/\.(?:xml|rss|atom)$|(?:^|\/)[^.]+$/, /<generator>Almanac</],
  [/\.xml$/, /^<\?xml [^>]+>\n<urlset [^>]+ xmlns:xhtml="[^"]+">\n(?:<url><loc>.*<\/url>\n|<\/urlset>\n$)/],
  [/\.xml$/, /^<\?xml [^>]+>\n<sitemapindex [^>]+>\n<sitemap><loc>[^<]+-1\.xml</],
  [
    /\.json$/,
    /^\{\n {2}"version": "https:\/\/jsonfeed[^"]+",(?:\n {2}"(?:title|description|home_page_url|feed_url|language)": .*){5}\n {2}"authors"/,
  ],
  [/pagefind-entry\.json$/, /^\{"version":"[^"]+","languages":/],
  [/\.txt$/, /^User-agent: \*\nAllow: \/\n(?:\nSitemap: \S+\n)?$/],
];

/** Names the file that carries it, so a copy that someone keeps elsewhere is not taken for the original. */
function previewMark(file: string): string {
  return `<!-- almanac preview ${shortHash(file)} -->\n`;
}

/** Pages of a build that holds drafts record themselves, in case the record of the output is lost. */
export function withPreviewMark(text: string, file: string): string {
  return /\.(html|xml)$/.test(file) ? text + previewMark(file) : text;
}

export function hasPreviewMark(text: string, file: string): boolean {
  return text.includes(previewMark(file).trim());
}

/** For a page whose `<head>` a site's theme files have written without the tag. */
export function withGeneratorTag(html: string): string {
  return flatCopy(html).includes(GENERATOR_TAG) ? html : html.replace("</head>", `${GENERATOR_TAG}\n</head>`);
}

export function mayHaveMark(file: string): boolean {
  return SIGNS.some(([extension]) => extension.test(file));
}

export function isMadeByAlmanac(text: string, file: string): boolean {
  // Git may have changed the line ends.
  const plain = text.replaceAll("\r\n", "\n");
  return (
    SIGNS.some(([extension, sign]) => extension.test(file) && sign.test(plain)) || hasPreviewMark(plain, file)
  );
}

/** The title of the site that a page of the theme belongs to. */
export function siteTitleIn(html: string): string | undefined {
  const title = /<meta property="og:site_name" content="([^"]*)"/.exec(html)?.[1];
  return title && decodeHTML(title);
}
