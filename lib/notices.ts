/** Every kind of notice. Sites name these in the option `silence`, so a kind is never renamed. */
export const NOTICE_KINDS = [
  "aside",
  "comment",
  "code",
  "cut-title",
  "diagram",
  "duplicate-page",
  "embed",
  "feed-id",
  "fragment",
  "hidden-page",
  "history-changed",
  "history-guess",
  "history-skipped",
  "kept-file",
  "letter-case",
  "math",
  "no-posts",
  "own-page-link",
  "own-page-private",
  "page-key",
  "partial-build",
  "similar-terms",
  "site-url",
  "unpublished-text",
] as const;

export type NoticeKind = (typeof NOTICE_KINDS)[number];
