import { notice } from "../problems.ts";
import type { FieldReader } from "./field-reader.ts";
import { booleanOf } from "./hiding-keys.ts";
import { describe, textOf } from "./values.ts";

export const PIN_SPELLINGS = ["pinned", "pin", "sticky", "top", "isPinned", "params.pinned", "extra.pinned"];

/** How far up a post is pinned; 0 if it is not. As in Hexo's themes, a higher number comes first, and `true` is 1. */
export function readPin(data: FieldReader): number {
  for (const found of [...data.own(PIN_SPELLINGS), ...data.inherited(["pinned"])]) {
    const { key, value, own } = found;
    const number = Number(textOf(value));
    if (Number.isFinite(number) && found.spelling !== "pin") return Math.max(0, number);
    const isSet = booleanOf(value);
    if (isSet !== undefined) return Number(isSet);
    // `top` and `pin` also hold lengths, codes and places on a map.
    if (own && /pinned|sticky/.test(found.spelling)) {
      const message = `${key} is ${describe(value)}, so the post is not pinned. Write true or a number.`;
      data.problems.push(notice("page-key", data.placeOf(found), message));
    }
  }
  return 0;
}
