const BATCH = 10;
const TYPING_PAUSE = 120;
// The index has a marked space between the words of these scripts, unless Pagefind splits its language itself.
const UNSPACED_RUN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}]+/gu;
const ADDED_SPACE = /\u2063(<\/mark>)? ?/g;

// Inside a site's own layout, the page may have another search form.
const scope = document.querySelector("[data-almanac]") ?? document;
const form = scope.querySelector(".search-form");
const input = form.elements.q;
const status = scope.querySelector("#search-status");
const list = scope.querySelector("#search-results");
const more = scope.querySelector("#search-more");

// This file, or a site's own copy, is published below /almanac/. Above that is the root, with its path prefix.
const { pathname } = new URL(import.meta.url);
const root = pathname.slice(0, pathname.lastIndexOf("/almanac/") + 1);
const bundle = new URL(`${root}almanac/search/`, import.meta.url);

let engine;
let failures = 0;
let latest = 0;
let waiting = [];
let timer;

async function loadEngine() {
  // A browser remembers a failed import by its address, and the index may be there by now.
  const pagefind = await import(new URL(`pagefind.js${failures ? `?retry=${failures}` : ""}`, bundle));
  await pagefind.options({ basePath: bundle.pathname, baseUrl: "/", excerptLength: 24 });
  return pagefind;
}

/** The page holds the sentence for a few sample counts: take one with the same plural form. */
function foundText(count) {
  // A site's own layout may declare another language than that of these sentences.
  const lang = status.dataset.language || document.documentElement.lang || undefined;
  const rules = new Intl.PluralRules(lang);
  const samples = Object.keys(status.dataset).flatMap((key) => key.match(/^found(\d+)$/)?.[1] ?? []);
  const sample = samples.find((n) => rules.select(Number(n)) === rules.select(count)) ?? samples.at(-1);
  return status.dataset[`found${sample}`].replace("{number}", count.toLocaleString(lang));
}

function element(name, ...children) {
  const node = document.createElement(name);
  node.append(...children);
  return node;
}

const withoutAddedSpaces = (text) => text.replace(ADDED_SPACE, "$1");

/** Pagefind's excerpt as plain text, with the matches at the odd places. It is never parsed as HTML. */
function partsOf(excerpt) {
  return withoutAddedSpaces(excerpt)
    .split(/<\/?mark>/)
    .map((part) => part.replaceAll("&lt;", "<").replaceAll("&gt;", ">"));
}

function excerptNodes({ excerpt, content: indexed, meta: { title = "" } }) {
  const content = withoutAddedSpaces(indexed);
  const parts = partsOf(excerpt);
  const start = content.indexOf(parts.join(""));
  // The indexed text opens with the title, which the result already shows.
  let toSkip = start >= 0 && content.startsWith(title) ? title.length + 1 - start : 0;
  const before = toSkip < 0 ? "… " : "";
  const after = content.endsWith(parts.join("")) ? "" : " …";
  const nodes = parts.map((part, index) => {
    const text = part.slice(Math.max(0, toSkip));
    toSkip -= part.length;
    return index % 2 && text ? element("mark", text) : text;
  });
  return [before, ...nodes, after];
}

function resultItem(result) {
  const link = element("a", result.meta.title || result.raw_url);
  link.href = root + result.raw_url.replace(/^\/+/, "");
  return element("li", element("h2", link), element("p", ...excerptNodes(result)));
}

const load = (results) => Promise.all(results.map((result) => result.data()));
const matchesIn = (found) => found.flatMap(({ excerpt }) => partsOf(excerpt).filter((_, index) => index % 2));
const lettersOf = (text) =>
  text
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();

function wordsOf(text) {
  const parts = [...new Intl.Segmenter(undefined, { granularity: "word" }).segment(text)];
  return parts.filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
}

/** For a word that no page has, Pagefind settles for any start of it, and so finds "9" for "9999". */
function isFarFetched(query, found) {
  const wordLengths = (text) => wordsOf(text).map(({ length }) => length);
  const lengths = matchesIn(found).flatMap(wordLengths);
  return lengths.length > 0 && Math.max(...lengths) < Math.min(...wordLengths(query)) / 2;
}

/** Whether each word is in a page: whole, as the start of a longer word, or with another ending. */
async function hasEveryWord(pagefind, terms, found) {
  const shows = (pages, word) => lettersOf(matchesIn(pages).join("")).includes(lettersOf(word));
  const resultsFor = async (text) => (await pagefind.search(text)).results;
  for (const word of terms.replaceAll('"', "").split(/\s+/)) {
    // In quotes, Pagefind takes other endings of a word, but does not settle for a part.
    if (shows(found, word) || (await resultsFor(`"${word}"`)).length > 0) continue;
    // An excerpt may be too short to show all words.
    if (!shows(await load((await resultsFor(word)).slice(0, 1)), word)) return false;
  }
  return true;
}

async function find(query) {
  const pagefind = await (engine ??= loadEngine());
  const terms = query.replace(UNSPACED_RUN, (run) => ` ${wordsOf(run).join(" ")} `).trim();
  const { results } = await pagefind.search(terms);
  const found = await load(results.slice(0, BATCH));
  // A site's own copy of the layout may lack the sentence for a partial match.
  const { none, partial = none } = status.dataset;
  const withQuery = (sentence) => sentence.replace("{query}", () => query);
  if (found.length === 0) return { message: withQuery(none) };
  const isWhole = await hasEveryWord(pagefind, terms, found);
  if (!isWhole && isFarFetched(query, found)) return { message: withQuery(none) };
  const message = isWhole ? foundText(results.length) : withQuery(partial);
  return { message, items: found.map(resultItem), rest: results.slice(BATCH) };
}

function show(message, items = [], rest = []) {
  status.textContent = message;
  list.replaceChildren(...items);
  waiting = rest;
  more.hidden = rest.length === 0;
}

function showUnavailable() {
  engine = undefined;
  failures += 1;
  show(status.dataset.unavailable);
}

async function search() {
  clearTimeout(timer);
  const turn = ++latest;
  const query = input.value.trim();
  history.replaceState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
  if (!query) return show("");
  try {
    const { message, items, rest } = await find(query);
    if (turn === latest) show(message, items, rest);
  } catch {
    if (turn === latest) showUnavailable();
  }
}

async function showMore() {
  const turn = latest;
  try {
    const items = (await load(waiting.splice(0, BATCH))).map(resultItem);
    if (turn !== latest) return;
    list.append(...items);
    items[0]?.querySelector("a").focus();
    more.hidden = waiting.length === 0;
  } catch {
    if (turn === latest) showUnavailable();
  }
}

function moveFocus(event) {
  // An input method uses the same keys to choose among its candidates.
  if (event.isComposing) return;
  const stops = [input, ...list.querySelectorAll("a")];
  const place = stops.indexOf(event.target);
  const target = { ArrowDown: stops[place + 1], ArrowUp: stops[place - 1], Escape: input }[event.key];
  if (place < 0 || !target || target === event.target) return;
  event.preventDefault();
  target.focus();
}

input.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(search, TYPING_PAUSE);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
more.addEventListener("click", showMore);
document.addEventListener("keydown", moveFocus);

input.value ||= new URLSearchParams(location.search).get("q") ?? "";
if (input.value) search();
