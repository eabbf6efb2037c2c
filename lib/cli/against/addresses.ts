import { decodeUrl } from "../../text/urls.ts";

/** Only there to resolve a relative link against. */
const ORIGIN = "https://site.invalid";

/** The normalized form of a path: Unicode NFC, without `index.html`. */
export function normalPath(path: string): string {
  return path.normalize("NFC").replace(/\/index\.html$/, "/");
}

/** The decoded path that a link on the page at `from` leads to, on any host. */
export function pathOf(link: string, from = "/"): string | undefined {
  const base = ORIGIN + from.replace(/[%?#]/g, encodeURIComponent);
  const url = URL.canParse(link, base) ? new URL(link, base) : undefined;
  return url?.protocol.startsWith("http")
    ? normalPath(decodeUrl(url.pathname).replace(/\/{2,}/g, "/"))
    : undefined;
}

/** `/a/b` gives `a/b` and then `b`. */
export function endsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1));
}
