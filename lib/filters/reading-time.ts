import { visibleText } from "../html/text.ts";
import { countWords, minutesToRead } from "../text/words.ts";
import { readText } from "./arguments.ts";
import { isCollectionItem, isEntry } from "./fields.ts";

/** Minutes to read text, HTML, an entry or a collection item, rounded up. */
export function readingTime(source: string | object | null | undefined): number {
  if (isEntry(source)) return source.readingTime;
  const html = readText(
    "readingTime",
    isCollectionItem(source) ? source.content : source,
    "text or an entry",
  );
  return minutesToRead(countWords(visibleText(html)));
}
