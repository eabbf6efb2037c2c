import path from "node:path";
import type { Page } from "../graph/page.ts";
import { formatHistory, HISTORY_FILE, parseHistory, type History } from "../history/format.ts";
import { checkHistory, updateHistory, type HistoryUpdate } from "../history/update.ts";
import { readIfPresent, writeAtomically } from "../output/files.ts";
import { ProblemError, type Problem } from "../problems.ts";

/** The history file of one build. */
export class UrlHistory {
  readonly #file: string;
  readonly #text: string | undefined;
  readonly #update: HistoryUpdate | undefined;
  readonly #faults: readonly Problem[] = [];

  constructor(root: string, pages: Page[]) {
    this.#file = path.join(root, HISTORY_FILE);
    this.#text = readIfPresent(this.#file);
    try {
      const before: History = this.#text === undefined ? new Map<never, never>() : parseHistory(this.#text);
      this.#update = updateHistory(before, pages);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.#faults = thrown.problems;
    }
  }

  get moved(): ReadonlyMap<string, string> | undefined {
    return this.#update?.moved;
  }

  problems(exists: (url: string) => boolean): readonly Problem[] {
    return this.#update ? checkHistory(this.#update, this.#text ?? "", exists) : this.#faults;
  }

  save(): void {
    const text = this.#update && formatHistory(this.#update.history);
    // A checkout with Windows line ends is no reason to rewrite the file.
    if (text && text !== this.#text?.replaceAll("\r\n", "\n")) writeAtomically(this.#file, text);
  }
}
