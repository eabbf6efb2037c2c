const CJK = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー・`;
/** Space, what closes a tag or a quotation, CJK punctuation, and the mark of a footnote. */
const STOP =
  /[\s<>"`“”«»…—\u3001-\u3004\u3008-\u3020\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65]|\[\^/y;
const CJK_RUN = new RegExp(`[${CJK}]+`, "uy");
const NAME = String.raw`(?:(?![${CJK}])[\p{L}\p{M}\p{N}\p{Emoji_Presentation}_-]){1,63}`;
const LABEL = String.raw`(?:(?:${NAME})?[${CJK}]{1,63}(?=\.[a-z])|${NAME})`;
const HOST = new RegExp(String.raw`(?:[\w.%:+-]{1,200}@)?${LABEL}(?:\.${LABEL}){0,20}(?::\d{1,5})?`, "uy");
const REST_OF_NAME = /[\w-]{0,100}(?:\/|\.[a-z]{2,5}\b)/y;
const TRAILING = new Set("?!.,:;*_~'’\\");

/** Where the bare URL ends whose host starts at `start`. That is `start` itself if no host is there. */
export function endOfUrl(text: string, start: number): number {
  const host = endOfMatch(HOST, text, start);
  if (host === undefined) return start;
  const end = /[/?#]/.test(text.charAt(host)) ? endOfPath(text, host) : host;
  return start + trimmedLength(text.slice(start, end));
}

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfPath(text: string, start: number): number {
  let takesCjk = text.startsWith("/wiki/", start);
  let brackets = 0;
  let at = start;
  while (at < text.length && endOfMatch(STOP, text, at) === undefined) {
    const char = text.charAt(at);
    if ("[{".includes(char)) brackets++;
    if ("]}".includes(char) && --brackets < 0) break;
    const run = endOfMatch(CJK_RUN, text, at);
    if (run !== undefined) {
      // CJK text has no spaces, so it counts as the rest of the sentence unless it is clearly a part of the path.
      takesCjk ||= "/=#-".includes(text.charAt(at - 1)) || endOfMatch(REST_OF_NAME, text, run) !== undefined;
      if (!takesCjk) break;
    }
    at = run ?? at + 1;
  }
  return at;
}

/** GFM leaves out final punctuation, a final entity, and final parentheses that the URL did not open. */
function trimmedLength(url: string): number {
  let unopened = url.split(")").length - url.split("(").length;
  let end = url.length;
  for (;;) {
    const last = url.charAt(end - 1);
    const entity = last === ";" ? /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - 33), end)) : null;
    if (entity) end -= entity[0].length;
    else if (TRAILING.has(last) || (last === ")" && unopened-- > 0)) end--;
    else return end;
  }
}
