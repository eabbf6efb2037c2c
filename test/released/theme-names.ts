const words = (text) => text.split(/\s+/);

export const LAYOUTS = words("404 archive base index list page post search sitemap term terms");

export const PARTIALS =
  words(`backlinks breadcrumbs byline calendar children comments content cover entry-footer footer
  head header languages masthead metadata nav neighbours no-posts ornament page-header pagination post-card
  post-header post-list related search-form series tag-list title toc tree`);

export const ASSETS = words("theme.css favicon.svg search.js mermaid.js diagrams.js");

export const CSS_PROPERTIES =
  words(`--color-accent --color-background --color-surface --color-text --color-muted
  --color-rule --font-text --font-heading --font-label --font-code --measure`);

export const STRING_KEYS =
  words(`home posts archives sitemap search notFound tags categories series untitledSite
  skipToContent menu browse languages breadcrumbs feed calendar contents onThisPage inThisSection more
  pagination pageNumber postCount pages allPosts readMore newer older
  draft readingTime updated editPage seriesPart related backlinks neighbours previous next
  noPosts noPosts.text noPosts.example noTerms notFound.text redirecting
  search.placeholder search.found search.none search.more search.unavailable search.noScript
  callout.note callout.tip callout.important callout.warning callout.caution`);

export const STRING_SLOTS = {
  more: ["count"],
  pageNumber: ["number"],
  postCount: ["count"],
  readingTime: ["count"],
  updated: ["date"],
  seriesPart: ["position", "total"],
  "search.found": ["number"],
  "search.none": ["query"],
};
