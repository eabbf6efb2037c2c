/** Every kind of notice. Sites name these in the option `silence`, so a kind is never renamed. */
export const NOTICE_KINDS = [
  "comment",
  "feed-id",
  "history-changed",
  "history-guess",
  "history-skipped",
  "own-page-private",
  "page-key",
  "partial-build",
  "site-url",
] as const;

export type NoticeKind = (typeof NOTICE_KINDS)[number];
