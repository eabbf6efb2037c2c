import { posix } from "node:path";

export function isExternal(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** Browsers skip spaces and control characters when they read a scheme. */
export function mayRunScript(url: string): boolean {
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]/gu, ""));
}

/** `"/a/?b#c"` gives the path `"/a/"`, the query `"?b"` and the fragment `"c"`. */
export function splitUrl(url: string): { path: string; query: string; fragment: string } {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(url) ?? [];
  return { path, query, fragment };
}

export function decodeUrl(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Encodes what a URL cannot hold, and leaves existing escapes alone. */
export function encodeUrl(url: string): string {
  if (/^[\w/.#~-]*$/.test(url)) return url;
  return encodeURI(Buffer.from(url).toString()).replace(/%25(?=[\da-f]{2})/gi, "%");
}

/** Encodes a file's path, in which `%`, `?` and `#` are ordinary characters. */
export function encodePath(path: string): string {
  return encodeURI(Buffer.from(path).toString()).replace(/[?#,]/g, encodeURIComponent);
}

/** The path of a full URL, decoded and with a slash at each end. */
export function folderOfAddress(address: string): string {
  return posix.join(decodeUrl(new URL(address).pathname), "/");
}

/** The path that a browser would reach from the page at `base`. */
export function resolvePath(base: string, path: string): string {
  const joined = path.startsWith("/") ? path : base.slice(0, base.lastIndexOf("/") + 1) + path;
  return posix.normalize(joined.replace(/\/\.\.?$/, "$&/"));
}

/** The file that serves a URL, from the output folder. */
export function fileOf(url: string): string {
  return (url.endsWith("/") ? `${url}index.html` : url).replace(/^\//, "");
}

/** The files that a host may answer a link with. */
export function filesFor(url: string): string[] {
  const file = fileOf(url);
  return url.endsWith("/") ? [file] : [file, `${file}/index.html`, `${file}.html`];
}
