import { escapeHtml } from "../html/escape.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { UiStrings } from "../routes/types.ts";
import { directionOf } from "../text/languages.ts";

export interface Redirect {
  to: string;
  title: string;
  language: string;
}

/** A redirect page that needs no script. */
export function renderRedirect(
  { to, title, language }: Redirect,
  strings: UiStrings,
  resolver: UrlResolver,
): string {
  const href = escapeHtml(resolver.href(to));
  return `<!doctype html>
<html lang="${language}" dir="${directionOf(language)}">
<head>
<meta charset="utf-8">
<title>${escapeHtml(title)}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Almanac">
<meta name="robots" content="noindex">
<meta http-equiv="refresh" content="0; url=${href}">
<link rel="canonical" href="${escapeHtml(resolver.absolute(to)) || href}">
</head>
<body>
<main><p>${escapeHtml(strings.get("redirecting"))} <a href="${href}">${escapeHtml(title)}</a></p></main>
</body>
</html>
`;
}
