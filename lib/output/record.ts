import path from "node:path";
import { readIfPresent, readSealed, statOf, writeSealed } from "./files.ts";
import { isMadeByAlmanac } from "./marks.ts";
import { removeOutput } from "./remove.ts";

/** File times are coarser than the clock. */
const CLOCK_SLACK_MS = 20;

export interface Claim {
  /** Set on a page that the site renders itself, whose file may go only when that source is held back. */
  source?: string;
  size?: number;
  /** When a build was about to write it, for a file that has no mark of Almanac's to tell by. */
  since?: number;
}

export interface Outcome {
  /** Every file that the finished build holds, whoever wrote it. */
  current: ReadonlySet<string>;
  heldBackSources: ReadonlySet<string>;
}

/** Which files in the output folder are Almanac's own. Claims are stored before the files are written. */
export class OutputRecord {
  readonly #file: string;
  readonly #output: string;
  readonly #claims: Map<string, Claim>;

  constructor(file: string, output: string) {
    this.#file = file;
    this.#output = output;
    this.#claims = new Map(readSealed(file) as [string, Claim][] | undefined);
  }

  /** The site's own templates that have written a file here. */
  get sources(): Set<string | undefined> {
    return new Set([...this.#claims.values()].map(({ source }) => source));
  }

  claim(claims: ReadonlyMap<string, Claim>): void {
    for (const [name, claim] of claims)
      this.#claims.set(name, { size: this.#claims.get(name)?.size, ...claim });
    writeSealed(this.#file, [...this.#claims]);
  }

  /** After a build that succeeded: removes what it no longer makes, and notes the size of what it does. */
  settle(made: ReadonlyMap<string, Claim>, { current, heldBackSources }: Outcome): void {
    for (const [name, claim] of this.#claims) {
      if (made.has(name)) continue;
      const mayGo = claim.source === undefined || heldBackSources.has(claim.source);
      if (!current.has(name) && mayGo && this.#isUnchanged(name, claim)) removeOutput(this.#output, name);
      // A page that the site still renders may be held back later, under another URL by then.
      if (mayGo || current.has(name) || !statOf(path.join(this.#output, name))) this.#claims.delete(name);
    }
    for (const [name, { source }] of made) {
      this.#claims.set(name, { source, size: statOf(path.join(this.#output, name))?.size });
    }
    writeSealed(this.#file, [...this.#claims]);
  }

  /** False for a file that someone else has put in the place of ours. */
  #isUnchanged(name: string, { size, since = Infinity }: Claim): boolean {
    const file = path.join(this.#output, name);
    const stat = statOf(file);
    if (!stat) return false;
    if (stat.size === size || stat.mtimeMs >= since - CLOCK_SLACK_MS) return true;
    return /\.(html|xml)$/.test(name) && isMadeByAlmanac(readIfPresent(file) ?? "", name);
  }
}
