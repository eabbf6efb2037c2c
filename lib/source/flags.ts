import { holdsDate } from "./dates.ts";
import type { Found, FieldReader } from "./field-reader.ts";
import { booleanOf } from "./hiding-keys.ts";
import { SPELLINGS } from "./spellings.ts";
import type { Fields } from "./types.ts";
import { describe, textOf } from "./values.ts";

/** A value that is neither true nor false counts as `hiding`, because publishing a page by mistake cannot be undone. */
function hides(data: FieldReader, candidates: Found[], hiding: boolean, outcome: string): boolean {
  const decided = new Set<string>();
  let hidden = false;
  for (const found of candidates) {
    const word = textOf(found.value)?.toLowerCase();
    // A data file may well be called `published.json`.
    const isOtherData = !found.own && word === undefined && found.key !== "draft";
    if (decided.has(found.spelling) || isOtherData) continue;
    decided.add(found.spelling);

    const isSet = booleanOf(word);
    if (isSet !== undefined) {
      hidden ||= isSet === hiding;
    } else if (hiding || !holdsDate(found)) {
      hidden = true;
      data.report(
        "warning",
        "flag",
        found,
        `is ${describe(found.value)}, so ${outcome}. Write true or false.`,
      );
    }
  }
  return hidden;
}

export function readFlags(data: FieldReader): Pick<Fields, "draft" | "unlisted"> {
  const isDraft = hides(data, data.all(SPELLINGS.draft), true, "the page is held back");
  const isUnpublished = hides(data, data.all(SPELLINGS.published), false, "the page is held back");
  return {
    draft: isDraft || isUnpublished,
    unlisted: hides(data, data.all(SPELLINGS.unlisted), true, "the page is unlisted"),
  };
}
