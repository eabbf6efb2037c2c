import { error, ProblemError } from "../problems.ts";
import { isRecord } from "../source/values.ts";
import { compareCodePoints } from "../text/compare.ts";

export const HISTORY_FILE = "almanac.urls.json";
/** Version 2 adds `feedId` and encrypted lines. */
const VERSION = 2;

/** A URL that a page has. `id` finds the page again after its file is renamed. */
export interface Published {
  source: string;
  id: string;
  /** The URL by which feed readers know a post, if that is not its own. */
  feedId?: string;
}

export interface Moved {
  to: string;
}

/** A URL of a page that is held back. Its key is `#` and a hash, and `source` is a hash too. */
export interface Encrypted {
  source: string;
  id: string;
  encrypted: string;
}

export type Line = Published | Moved | Encrypted;

/** Every URL that has been published, and what is there now. */
export type History = Map<string, Line>;

export function isPublishedLine(line: Line): line is Published {
  return !("to" in line || "encrypted" in line);
}

/** The lowest version that can hold the history, so that an upgrade alone leaves the file as it is. */
function versionFor(history: History): number {
  return [...history.values()].some((line) => "feedId" in line || "encrypted" in line) ? 2 : 1;
}

/** One sorted line for each URL, so that two branches that add pages seldom touch the same line. */
export function formatHistory(history: History): string {
  const lines = [...history]
    .sort(([a], [b]) => compareCodePoints(a, b))
    .map(([url, record]) => {
      const fields = Object.entries(record).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
      return `    ${JSON.stringify(url)}: { ${fields.join(", ")} }`;
    });
  return `{\n  "urls": {\n${lines.join(",\n")}${lines.length > 0 ? "\n" : ""}  },\n  "version": ${versionFor(history)}\n}\n`;
}

export function parseHistory(text: string): History {
  const damaged = (reason: string, offset: number = -1): ProblemError => {
    const place = {
      file: HISTORY_FILE,
      line: offset < 0 ? undefined : text.slice(0, offset).split("\n").length,
    };
    return new ProblemError([error("history", place, `${reason} The file was left as it is.`)]);
  };
  const mend = "Correct it, or restore it from version control.";

  let parsed: unknown;
  try {
    parsed = JSON.parse(withRightCommas(text.replace(/^\uFEFF/, " ")));
  } catch (cause) {
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0)
      throw damaged("a merge conflict is not resolved. Keep the lines of both sides.", conflict);
    throw damaged(
      `not valid JSON. ${mend}`,
      Number(/position (\d+)/.exec((cause as Error).message)?.[1] ?? -1),
    );
  }

  const { version, urls } = isRecord(parsed) ? parsed : { version: undefined, urls: undefined };
  if (typeof version === "number" && version > VERSION) {
    const reason = `format version ${version} is newer than this Almanac supports (${VERSION}). Upgrade eleventy-plugin-almanac.`;
    throw damaged(reason, text.indexOf('"version"'));
  }
  if ((version !== 1 && version !== 2) || !isRecord(urls))
    throw damaged(`"version": 1 or 2, and "urls" are expected. ${mend}`);

  const history: History = new Map();
  for (const [url, written] of Object.entries(urls)) {
    const record = isRecord(written) ? readLine(url, written) : undefined;
    const key = JSON.stringify(url);
    if (!record) throw damaged(`${key} ${ruleFor(url, written)}. ${mend}`, text.indexOf(`${key}:`));
    history.set(url, record);
  }
  return history;
}

/** Deleting the last line leaves an extra comma, and keeping both sides of a merge there leaves a comma missing. */
function withRightCommas(text: string): string {
  return text.replace(/\},(?=\s*\n\s*\})/, "} ").replace(/\}(\r?\n) (?= *"[/#])/g, "},$1");
}

function readLine(key: string, written: Record<string, unknown>): Line | undefined {
  const { source, id, to, feedId, encrypted } = written;
  const page = typeof source === "string" && typeof id === "string" ? { source, id } : undefined;
  if (/^#[\da-f]{16}$/.test(key))
    return page && typeof encrypted === "string" ? { ...page, encrypted } : undefined;
  if (!isSiteUrl(key)) return undefined;
  if (typeof to === "string") return isAddress(to) ? { to } : undefined;
  if (feedId === undefined) return page;
  return page && typeof feedId === "string" && isAddress(feedId) ? { ...page, feedId } : undefined;
}

function ruleFor(key: string, written: unknown): string {
  if (key.startsWith("#")) return 'must be a hash, with { "source", "id", "encrypted" }';
  const rule = 'must be a path in the site, with { "source", "id" } or { "to" }';
  return isRecord(written) && "feedId" in written
    ? `${rule}, and its "feedId" a path or an https: address`
    : rule;
}

function isAddress(url: string): boolean {
  return isSiteUrl(url) || /^https?:/.test(url);
}

function isSiteUrl(url: string): boolean {
  return /^\/(?!\/)[^\\\0]*$/.test(url) && !url.split("/").includes("..");
}
