// A large site's index has several parts. This is then published as pagefind.js, and makes them answer as one.
import * as core from "./pagefind-core.js";

export * from "./pagefind-core.js";

const folder = new URL(".", import.meta.url).pathname;
let settings = { basePath: folder };
let merging;

export async function options(given) {
  settings = { ...settings, ...given };
  await core.options(settings);
}

export function init() {
  merging ??= merge();
  return merging;
}

export function destroy() {
  merging = undefined;
  return core.destroy();
}

async function merge() {
  await core.options(settings);
  await core.init();
  const { languages } = await (await fetch(`${folder}pagefind-entry.json?ts=${Date.now()}`)).json();
  const lang = document.documentElement.lang.toLowerCase();
  const own = lang in languages ? lang : lang.split("-")[0];
  const later = Object.keys(languages).filter((name) => name.startsWith(`${own}-x-`));
  // Pagefind refuses to merge its own folder, unless that is spelled another way.
  const basePath = `${folder}./`;
  const merged = later.map((language) =>
    core.mergeIndex(basePath, { baseUrl: "/", ...settings, basePath, language }),
  );
  // A merge waits for ever if the first part fails to load. A search does not.
  await Promise.all([core.preload(""), ...merged]);
}

export async function search(query, searchOptions) {
  await init();
  const response = await core.search(query, searchOptions);
  const words = query?.startsWith('"') ? [] : (query?.match(/[^\s"]+/g) ?? []);
  const answering = (await Promise.all(words.map(partsWith))).filter((parts) => parts.length > 0);
  const results = response.results.filter((result) =>
    answering.every((parts) => parts.includes(partOf(result))),
  );
  return { ...response, results };
}

const partOf = ({ id }) => id.slice(0, id.lastIndexOf("_"));

async function countByPart(query) {
  const counts = new Map();
  for (const result of (await core.search(query)).results)
    counts.set(partOf(result), (counts.get(partOf(result)) ?? 0) + 1);
  return counts;
}

/**
 * A part that lacks a word ignores it, or settles for its start, as in "temp" for "template". It then gives just what
 * it gives for the word with nonsense added. Such a guess counts only if no part has the word.
 */
async function partsWith(word) {
  const [found, exact, guessed] = await Promise.all([word, `"${word}"`, `${word}qzq`].map(countByPart));
  const sure = [...found.keys()].filter((part) => exact.has(part) || found.get(part) !== guessed.get(part));
  return sure.length > 0 ? sure : [...found.keys()];
}
