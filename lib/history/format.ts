import { error, ProblemError } from "../problems.ts";
import { isRecord } from "../source/values.ts";
import { compareCodePoints } from "../text/compare.ts";
import { isExternal } from "../text/urls.ts";

export const HISTORY_FILE = "almanac.urls.json";
const VERSION = 1;

/** A URL that a page has. `id` finds the page again after its file is renamed. */
export interface Published {
  source: string;
  id: string;
}

export interface Moved {
  to: string;
}

/** Every URL that has been published, and what is there now. */
export type History = Map<string, Published | Moved>;

/** One sorted line for each URL, so that two branches that add pages seldom touch the same line. */
export function formatHistory(history: History): string {
  const lines = [...history]
    .sort(([a], [b]) => compareCodePoints(a, b))
    .map(([url, record]) => {
      const fields = Object.entries(record).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
      return `    ${JSON.stringify(url)}: { ${fields.join(", ")} }`;
    });
  return `{\n  "urls": {\n${lines.join(",\n")}${lines.length > 0 ? "\n" : ""}  },\n  "version": ${VERSION}\n}\n`;
}

export function parseHistory(text: string): History {
  const damaged = (reason: string, offset: number = -1): ProblemError => {
    const place = {
      file: HISTORY_FILE,
      line: offset < 0 ? undefined : text.slice(0, offset).split("\n").length,
    };
    return new ProblemError([error("history", place, `${reason} The file was left as it is.`)]);
  };
  const mend = "Mend it, or restore it from version control.";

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
    const reason = `format version ${version} is newer than this Almanac reads (${VERSION}). Upgrade eleventy-plugin-almanac.`;
    throw damaged(reason, text.indexOf('"version"'));
  }
  if (version !== VERSION || !isRecord(urls))
    throw damaged(`"version": ${VERSION} and "urls" are expected. ${mend}`);

  const history: History = new Map();
  for (const [url, written] of Object.entries(urls)) {
    const record = isSiteUrl(url) && isRecord(written) ? readRecord(written) : undefined;
    const reason = `${JSON.stringify(url)} must be a path in the site, with { "source", "id" } or { "to" }. ${mend}`;
    if (!record) throw damaged(reason, text.indexOf(JSON.stringify(url)));
    history.set(url, record);
  }
  return history;
}

/** Deleting the last line leaves a comma over, and keeping both sides of a merge there leaves one short. */
function withRightCommas(text: string): string {
  return text.replace(/\},(?=\s*\n\s*\})/, "} ").replace(/\}(\r?\n) (?= *"\/)/g, "},$1");
}

function readRecord({ source, id, to }: Record<string, unknown>): Published | Moved | undefined {
  if (typeof to === "string")
    return isSiteUrl(to) || (isExternal(to) && /^https?:/.test(to)) ? { to } : undefined;
  return typeof source === "string" && typeof id === "string" ? { source, id } : undefined;
}

function isSiteUrl(url: string): boolean {
  return /^\/(?!\/)[^\\\0]*$/.test(url) && !url.split("/").includes("..");
}
