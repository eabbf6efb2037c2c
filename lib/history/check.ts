import { notice, warning, type Problem } from "../problems.ts";
import { isExternal, splitUrl } from "../text/urls.ts";
import { HISTORY_FILE } from "./format.ts";
import type { Guess, HistoryUpdate } from "./update.ts";

/** `exists` knows aliases and generated pages too, either of which may have taken a lost URL over. */
export function checkHistory(
  { lost, moved, guesses }: HistoryUpdate,
  text: string,
  exists: (url: string) => boolean,
): Problem[] {
  const lines = new Map(
    text.split("\n").map((line, index) => [/^\s*("(?:[^"\\]|\\.)*"):/.exec(line)?.[1], index + 1]),
  );
  const placeOf = (url: string) => ({ file: HISTORY_FILE, line: lines.get(JSON.stringify(url)) });
  const gone = lost
    .filter((url) => !exists(url))
    .map((url) => {
      const fix = `To redirect it, add it to another page's "aliases". If you need no redirect, delete this line.`;
      return warning("lost-url", placeOf(url), `${url} was published, and now has no page. ${fix}`);
    });
  const astray = [...moved]
    .filter(([, to]) => !isExternal(to) && !exists(splitUrl(to).path))
    .map(([url, to]) =>
      warning(
        "lost-url",
        placeOf(url),
        `${url} redirects to ${to}, which has no page. Correct "to", or delete this line.`,
      ),
    );
  return [...gone, ...astray, ...guesses.map(reportGuess)];
}

/** Reported at the page, as the lines of the history shift when this build writes it. */
function reportGuess({ url, page, clue, isHeldBack }: Guess): Problem {
  const feedId = page.isPost ? `, and "feedId" from the line for ${page.url}` : "";
  const fix = isHeldBack
    ? `restore ${HISTORY_FILE}, and delete the old page's lines from it`
    : `delete the line for ${url} from ${HISTORY_FILE}${feedId}`;
  return notice(
    "history-guess",
    { file: page.file, line: clue === "title" ? (page.lineOf("title") ?? 1) : page.bodyLine },
    `Almanac guessed that ${url} moved to this page, as only the ${clue} is the same. If that is wrong, ${fix}.`,
  );
}
