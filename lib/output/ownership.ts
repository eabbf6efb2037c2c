import fs from "node:fs";
import path from "node:path";
import { referencesIn } from "../html/references.ts";
import { memoize } from "../text/memoize.ts";
import { decodeUrl, isExternal, splitUrl } from "../text/urls.ts";
import { readIfPresent, statOf } from "./files.ts";
import type { FileKey } from "./letter-case.ts";
import { isMadeByAlmanac, mayHaveMark, siteTitleIn } from "./marks.ts";
import { matchesClaim, type Claim, type OutputRecord } from "./record.ts";

export interface OwnershipSettings {
  output: string;
  pathPrefix: string;
  keyOf: FileKey;
  /** The site's title in each language. */
  titles: string[];
  /** The output files of the site's templates. */
  written: ReadonlySet<string>;
}

/** The one rule for the output folder: Almanac replaces or removes a file only if it can prove that it wrote it. */
export class Ownership {
  readonly #settings: OwnershipSettings;
  readonly #claims: Map<string, Claim>;
  readonly #othersFiles: Set<string>;
  readonly #trustsMarks: boolean;

  constructor(
    { claims, othersFiles }: Pick<OutputRecord, "claims" | "othersFiles">,
    settings: OwnershipSettings,
  ) {
    this.#settings = settings;
    this.#claims = new Map([...claims].map(([name, claim]) => [settings.keyOf(name), claim]));
    this.#othersFiles = new Set([...othersFiles].map(settings.keyOf));
    this.#trustsMarks = !this.#holdsAnotherSite();
  }

  /** Whether a file may be written at this path from the output folder. */
  mayWrite(name: string): boolean {
    const stat = statOf(this.#pathOf(name));
    return stat ? stat.isFile() && this.isOurs(name, stat) : !this.#isBlocked(path.posix.dirname(name));
  }

  /** The proof is the record, or else a mark in the file. */
  isOurs(name: string, stat = statOf(this.#pathOf(name))): boolean {
    if (!stat?.isFile()) return false;
    const claim = this.#claims.get(this.#settings.keyOf(name));
    if (claim && matchesClaim(this.#pathOf(name), stat, claim)) return true;
    const mayBeOurs = this.isClaimed(name) ? !this.#isAnothers(name) : this.mayBeUnrecorded(name);
    return mayBeOurs && mayHaveMark(name) && isMadeByAlmanac(this.read(name), name);
  }

  isClaimed(name: string): boolean {
    return this.#claims.has(this.#settings.keyOf(name));
  }

  /** Whether a file that the record lacks may be this site's all the same. */
  mayBeUnrecorded(name: string): boolean {
    return this.#trustsMarks && !this.isClaimed(name) && !this.#isAnothers(name);
  }

  read(name: string): string {
    return readIfPresent(this.#pathOf(name)) ?? "";
  }

  /** The files that a page in the output links to or shows. */
  filesUsedBy(name: string): string[] {
    const { pathPrefix } = this.#settings;
    return referencesIn(this.read(name))
      .filter(({ url }) => url.startsWith("/") && !isExternal(url))
      .map(({ url }) => decodeUrl(splitUrl(url).path))
      .map((file) => file.slice(file.startsWith(pathPrefix) ? pathPrefix.length : 1));
  }

  #isAnothers(name: string): boolean {
    return this.#othersFiles.has(this.#settings.keyOf(name));
  }

  /** A file of someone else's stands where a folder is needed. */
  readonly #isBlocked: (folder: string) => boolean = memoize((folder) => {
    if (folder === "." || folder === "/") return false;
    const stat = statOf(this.#pathOf(folder));
    return stat ? !stat.isDirectory() : this.#isBlocked(path.posix.dirname(folder));
  }, Infinity);

  /**
   * Marks do not say which site made a file. A home page with a different title means another site, unless this site
   * was renamed.
   */
  #holdsAnotherSite(): boolean {
    const { titles, written } = this.#settings;
    const title = this.isClaimed("index.html") ? undefined : siteTitleIn(this.read("index.html"));
    if (title === undefined || titles.includes(title)) return false;
    const isThere = (name: string): boolean => name !== "index.html" && fs.existsSync(this.#pathOf(name));
    return this.#claims.size > 0 || ![...written].some(isThere);
  }

  #pathOf(name: string): string {
    return path.join(this.#settings.output, name);
  }
}
