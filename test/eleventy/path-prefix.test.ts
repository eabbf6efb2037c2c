import { adoptPathPrefix } from "../../lib/eleventy/path-prefix.ts";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { table } from "../text/table.ts";

function linksUnder(url, pathPrefix) {
  const config = { pathPrefix, getFilter: () => undefined };
  adoptPathPrefix(config, { site: { url } });
  const resolver = new UrlResolver({ pathPrefix: config.pathPrefix, siteUrl: url ?? "" });
  return `${resolver.href("/a/")} ${resolver.absolute("/a/")}`;
}

table("links", linksUnder, [
  [undefined, "/", "/a/ "],
  ["https://x.example", "/", "/a/ https://x.example/a/"],
  ["https://x.example/blog", "/", "/blog/a/ https://x.example/blog/a/"],
  ["https://x.example/~sam/blog/", "/", "/~sam/blog/a/ https://x.example/~sam/blog/a/"],
  ["https://x.example/café/", "/", "/caf%C3%A9/a/ https://x.example/caf%C3%A9/a/"],
  ["https://x.example/caf%c3%a9/", "/", "/caf%C3%A9/a/ https://x.example/caf%c3%a9/a/"],
  ["https://x.example/blog/", "/blog/", "/blog/a/ https://x.example/blog/a/"],
  ["https://x.example/blog/", "/next/", "/next/a/ https://x.example/blog/next/a/"],
]);
