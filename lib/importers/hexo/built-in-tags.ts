import { posix } from "node:path";
import { escapeHtml } from "../../html/escape.ts";
import { encodePath, isExternal } from "../../text/urls.ts";
import { writeShortcode } from "../shortcodes.ts";

/** What a page's tags can refer to. */
export interface LinkTargets {
  /** The URL of the page's assets. */
  assetFolder: string;
  /** By its slug or its title. */
  post: (name: string) => { url: string; title: string } | undefined;
  /** A file in `code_dir`. */
  code: (name: string) => string | undefined;
}

type Translator = (args: string[], site: LinkTargets & { warn: (message: string) => void }) => string;

const isAddress = (text: string): boolean => /^(?:[a-z]{3,9}:\S|www\.|\/)/i.test(text);
const fromRoot = (url: string): string => (isExternal(url) || /^[/#]/.test(url) ? url : `/${url}`);

function startTag(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escapeHtml(value)}"` : "",
  );
  return `<${name}${written.join("")}>`;
}

/** Markdown reads the text between inline HTML tags. */
export const asText = (text: string): string =>
  escapeHtml(text).replace(/[\\`*_~$|[\]{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function anchor(href: string, text: string, title?: string): string {
  return `${startTag("a", { href, title })}${asText(text)}</a>`;
}

/** A last `false` says that the text is HTML. */
function namedLink(href: string, words: string[], usual: string): string {
  const flag = words.at(-1);
  const text = (flag === "true" || flag === "false" ? words.slice(0, -1) : words).join(" ") || usual;
  return flag === "false" ? `${startTag("a", { href })}${text}</a>` : anchor(href, text);
}

/** `[classes] path [width] [height] ['"title" "alt"']`, where `at` is the place of the path. */
function image(args: string[], at: number, src: string): string {
  const rest = args.slice(at + 1);
  const size = (): string | undefined => (/^\d+$/.test(rest[0] ?? "") ? rest.shift() : undefined);
  const [width, height] = [size(), size()];
  const words = rest.join(" ");
  const [title, alt = title] = /^["']/.test(words) ? splitArguments(words) : [words];
  const img = startTag("img", { src, class: args.slice(0, at).join(" "), width, height, title, alt });
  // Alone on a line, `img` would start a block of HTML that takes in the next lines.
  return `<picture>${alt ? img : img.replace(/>$/, ' alt="">')}</picture>`;
}

function frame(src: string, width = "default", height = "default"): string {
  const size = { width: width.replace("default", "100%"), height: height.replace("default", "300") };
  return `${startTag("iframe", { src, ...size, loading: "lazy", allowfullscreen: "true" })}</iframe>`;
}

const img: Translator = (args) => {
  const at = Math.max(0, args.findIndex(isAddress));
  return image(args, at, args[at] ?? "");
};

const assetImg: Translator = (args, { assetFolder }) => {
  const at = Math.max(
    0,
    args.findIndex((word) => /\.\w+$/.test(word)),
  );
  return image(args, at, assetUrl(assetFolder, args[at]));
};

const assetUrl = (folder: string, name = ""): string => encodePath(posix.join(folder, name));

const link: Translator = (args) => {
  const at = args.findIndex(isAddress);
  const title = args.slice(at + 1).filter((word, index) => index > 0 || !/^(?:true|false)$/.test(word));
  const href = args[at];
  return href ? anchor(href, args.slice(0, at).join(" ") || href, title.join(" ")) : asText(args.join(" "));
};

const urlFor: Translator = ([text = "", url = ""]) => anchor(fromRoot(url), text);

const noPost = (name: string): string =>
  `no published post has the slug or the title "${name}", so there is no link. Correct the name.`;

const postLink: Translator = ([written = "", ...words], site) => {
  const [name = "", fragment] = site.post(written) ? [written] : written.split("#");
  const post = site.post(name);
  if (post) return namedLink(encodePath(post.url) + (fragment ? `#${fragment}` : ""), words, post.title);
  site.warn(noPost(name));
  return asText(words.join(" ") || name);
};

const postPath: Translator = ([name = ""], site) => {
  const post = site.post(name);
  if (!post) site.warn(noPost(name));
  return encodePath(post?.url ?? "");
};

const jsfiddle: Translator = ([id = "", tabs = "default", skin = "default", width, height]) => {
  const view = [tabs.replace("default", "js,resources,html,css,result"), skin.replace("default", "light")];
  return frame(`https://jsfiddle.net/${id}/embedded/${view.join("/")}`, width, height);
};

const gist: Translator = ([id = "", file]) =>
  `${startTag("script", { src: `https://gist.github.com/${id}.js${file ? `?file=${file}` : ""}` })}</script>`;

const youtube: Translator = ([id = "", type]) =>
  type === "playlist"
    ? frame(`https://www.youtube-nocookie.com/embed/videoseries?list=${id}`)
    : writeShortcode("youtube", [id]);

/** Those that have no end tag, and become HTML. */
export const SINGLE_TAGS = new Map<string, Translator>(
  Object.entries({
    img,
    image: img,
    asset_img: assetImg,
    asset_image: assetImg,
    asset_path: ([name], { assetFolder }) => assetUrl(assetFolder, name),
    asset_link: ([name = "", ...words], { assetFolder }) =>
      namedLink(assetUrl(assetFolder, name), words, name),
    link,
    a: link,
    anchor: link,
    url_for: urlFor,
    full_url_for: urlFor,
    post_link: postLink,
    post_path: postPath,
    iframe: ([src = "", width, height]) => frame(src, width, height),
    jsfiddle,
    gist,
    youtube,
  } satisfies Record<string, Translator>),
);

/** `[author[, source]] [link] [the link's title]` */
export function quoteFooter(args: string[]): string {
  const at = args.findIndex((word) => /^https?:\/\//.test(word));
  const url = args[at];
  const [author = "", ...work] = url ? [args.slice(0, at).join(" ")] : args.join(" ").split(/, ?/);
  const source = url ? anchor(url, args.slice(at + 1).join(" ") || url) : escapeHtml(work.join(", "));
  const parts = [author && `<strong>${escapeHtml(author)}</strong>`, source && `<cite>${source}</cite>`];
  return args.length > 0 ? `<footer>${parts.filter(Boolean).join(" ")}</footer>` : "";
}

/** Spaces part arguments, but not within quotes. */
export function splitArguments(text: string): string[] {
  return Array.from(text.matchAll(/(?:"[^"]*"|(?<!\w)'[^']*'|\S)+/g), ([word]) =>
    word.replace(/"([^"]*)"|(?<!\w)'([^']*)'/g, "$1$2"),
  );
}
