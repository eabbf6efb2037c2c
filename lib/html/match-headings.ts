import { lettersOf } from "../text/letters.ts";
import { headingsIn, type Heading } from "./outline.ts";
import { htmlToText } from "./text.ts";

/** Enough of what follows a heading to tell it from another with the same title. */
const SAMPLE = { characters: 400, letters: 12 };

const isAlike = (a: Heading, b: Heading | undefined): boolean =>
  a.level === b?.level && lettersOf(a.title) === lettersOf(b.title);

function textAfter({ end }: Heading, html: string): string {
  return lettersOf(htmlToText(html.slice(end, end + SAMPLE.characters))).slice(0, SAMPLE.letters);
}

/** The id that each heading of `content` has on the finished `page`, which has headings of its own. `""` if none. */
export function idsOnPage(content: string, page: string): string[] {
  const [wanted, all] = [headingsIn(content), headingsIn(page)];
  const [first] = wanted;
  if (!first) return [];
  const opening = textAfter(first, content);
  const alike = all.filter((heading) => isAlike(first, heading));
  const start = alike.find((heading) => textAfter(heading, page).startsWith(opening)) ?? alike[0];

  let next = start ? all.indexOf(start) : 0;
  return wanted.map((heading) => {
    for (let at = next; at < all.length; at++) {
      if (!isAlike(heading, all[at])) continue;
      next = at + 1;
      return all[at]?.id ?? "";
    }
    // Another transform has reworded it, or left it out.
    return all.some(({ id }) => id === heading.id) ? heading.id : "";
  });
}
