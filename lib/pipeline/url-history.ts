import path from "node:path";
import type { Page } from "../graph/page.ts";
import { checkHistory } from "../history/check.ts";
import { formatHistory, HISTORY_FILE, parseHistory, type History } from "../history/format.ts";
import { updateHistory, type HistoryUpdate } from "../history/update.ts";
import { readIfPresent, writeAtomically } from "../output/files.ts";
import { notice, ProblemError, type Problem } from "../problems.ts";
import type { Build } from "./build.ts";
import type { LinkedPages } from "./link-pages.ts";
import { reasonsToHoldBack } from "./publication.ts";

type Settings = Pick<Build, "project" | "policy">;

const PLACE = { file: HISTORY_FILE };

/** The history file of one build. */
export class UrlHistory {
  readonly #settings: Settings;
  readonly #file: string;
  readonly #text: string | undefined;
  readonly #update: HistoryUpdate | undefined;
  readonly #faults: readonly Problem[] = [];
  /** Pages that this build writes, and the history leaves out. */
  readonly #unrecorded: Page[];

  constructor(settings: Settings, { pages, heldBack }: Pick<LinkedPages, "pages" | "heldBack">) {
    this.#settings = settings;
    this.#file = path.join(settings.project.root, HISTORY_FILE);
    this.#text = readIfPresent(this.#file);
    this.#unrecorded = pages.filter((page) => !isPublished(page, settings));
    try {
      const before: History = this.#text === undefined ? new Map<never, never>() : parseHistory(this.#text);
      const lasting = [...pages, ...heldBack].filter((page) => !page.isPageOfList);
      this.#update = updateHistory(before, lasting, (page) => isPublished(page, settings));
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.#faults = thrown.problems;
    }
  }

  get moved(): ReadonlyMap<string, string> | undefined {
    return this.#update?.moved;
  }

  get feedIds(): ReadonlyMap<Page, string> | undefined {
    return this.#update?.feedIds;
  }

  problems(exists: (url: string) => boolean): readonly Problem[] {
    return this.#update ? checkHistory(this.#update, this.#text ?? "", exists) : this.#faults;
  }

  /** Writes the file if this is a production build. Returns notices of what it did, and of what it left undone. */
  save({ isPartial }: { isPartial: boolean }): Problem[] {
    const { isWatching, isFirstBuild } = this.#settings.project;
    if (!this.#update || (isWatching && !isFirstBuild)) return [];
    const text = formatHistory(this.#update.history);
    // A checkout with Windows line ends is no reason to rewrite the file.
    const hasChanged = text !== this.#text?.replaceAll("\r\n", "\n");

    const reason = reasonNotToSave(this.#settings, isPartial);
    if (reason) return hasChanged ? [notSaved(reason)] : [];
    if (hasChanged) writeAtomically(this.#file, text);
    return [...(hasChanged ? [saved()] : []), ...this.#unrecorded.map(notRecorded)];
  }
}

/**
 * The option `future` publishes posts that are dated ahead. The option `drafts` does not count in the same way:
 * sites turn it on for staging, and the file, which is committed, would name every draft.
 */
function isPublished(page: Page, { project, policy }: Settings): boolean {
  if (!page.holdReason) return true;
  if (page.holdReason !== "future" || !project.options.future) return false;
  return reasonsToHoldBack(page, policy).every((reason) => reason === "future");
}

function reasonNotToSave({ project, policy }: Settings, isPartial: boolean): string | undefined {
  if (project.isWatching) return "--serve or --watch";
  if (policy.drafts && !project.options.drafts) return "ALMANAC_DRAFTS";
  if (policy.future && !project.options.future) return "ALMANAC_FUTURE";
  return isPartial ? "only a part of the site" : undefined;
}

function saved(): Problem {
  const message = "this file has changed. Commit it, or later builds may lose redirects and feed ids.";
  return notice("history-changed", PLACE, message);
}

function notSaved(reason: string): Problem {
  const message = `a build with ${reason} does not update this file. Before you publish, run a full production build and commit the file.`;
  return notice("history-skipped", PLACE, message);
}

function notRecorded({ file, lineOf }: Page): Problem {
  const message = `this page is built only because of the option "drafts", so ${HISTORY_FILE} does not track its URL. If it moves, add the old URL to "aliases".`;
  return notice("history-skipped", { file, line: lineOf("draft") }, message);
}
