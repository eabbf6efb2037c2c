import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { readSealed, sealed, statOf, writeSealed } from "./files.ts";

/** What is known of a file that a build has written. */
export interface Claim {
  /** The path, from the input folder, of its template or of the file that it copies. */
  source?: string;
  /** A page that the site renders itself. It is removed only when its source is held back. */
  isSites?: boolean;
  size?: number;
  checksum?: number;
  /** With the size, this saves reading the file. */
  time?: number;
}

/** By path from the output folder. */
export type Claims = Map<string, Claim>;

interface Stored {
  /** Folders, as paths from the project's root. */
  input: string;
  output: string;
  claims: [string, Claim][];
}

/** The first release stored the claims alone, and named a source only for the site's own pages. */
type StoredByFirstRelease = [string, Pick<Claim, "source" | "size">][];

export interface RecordPlace {
  root: string;
  input: string;
  output: string;
  /** The record's own file, in the cache. */
  file: string;
  /** The path, from the output folder, of the copy that a preview leaves there. */
  previewName: string;
}

/** Which files in the output folder a site has written. A preview keeps a copy there, as the cache may be lost. */
export class OutputRecord {
  readonly claims: Claims;
  /** The files that other sites of this project have written to the same folder. */
  readonly othersFiles = new Set<string>();
  readonly #place: RecordPlace;

  constructor(place: RecordPlace) {
    this.#place = place;
    const inherited: Stored["claims"][] = [];
    for (const other of otherRecords(place)) {
      // If its input folder is gone, it is this site's record from before that folder was renamed.
      if (statOf(path.resolve(place.root, other.input)))
        for (const [name] of other.claims) this.othersFiles.add(name);
      else inherited.push(other.claims);
    }
    const own = claimsIn(readSealed(place.file));
    const ofPreview = claimsIn(readSealed(path.join(place.output, place.previewName)));
    this.claims = new Map(own.length > 0 ? own : inherited.flat());
    for (const [name, claim] of ofPreview)
      if (this.claims.get(name)?.checksum !== claim.checksum || !this.claims.has(name))
        this.claims.set(name, claim);
  }

  save(): void {
    const { root, input, output, file } = this.#place;
    const stored = {
      input: path.relative(root, input),
      output: path.relative(root, output),
      claims: [...this.claims],
    };
    writeSealed(file, stored satisfies Stored);
  }

  /** The copy holds no times, so that the same preview gives the same bytes. */
  savePreviewCopy(): void {
    const claims = [...this.claims]
      .map(([name, { time: _, ...claim }]) => [name, claim] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    fs.mkdirSync(this.#place.output, { recursive: true });
    fs.writeFileSync(path.join(this.#place.output, this.#place.previewName), sealed({ claims }));
  }

  removePreviewCopy(): void {
    fs.rmSync(path.join(this.#place.output, this.#place.previewName), { force: true });
  }
}

/** Whether a file is still as it was written. */
export function matchesClaim(file: string, stat: fs.Stats, { size, time, checksum }: Claim): boolean {
  if (stat.size !== size) return false;
  return stat.mtimeMs === time || checksum === undefined || checksumOfFile(file) === checksum;
}

/** What the record needs to know a file again, as it is now. */
export function claimOn(file: string): Claim {
  const { size, mtimeMs } = fs.statSync(file);
  return { size, checksum: checksumOfFile(file), time: mtimeMs };
}

/** In pieces, as it may be a long video. */
export function checksumOfFile(file: string): number {
  const piece = Buffer.allocUnsafe(1 << 16);
  const descriptor = fs.openSync(file, "r");
  try {
    let checksum = 0;
    for (let size; (size = fs.readSync(descriptor, piece)) > 0;)
      checksum = crc32(piece.subarray(0, size), checksum);
    return checksum;
  } finally {
    fs.closeSync(descriptor);
  }
}

function claimsIn(stored: unknown): Stored["claims"] {
  if (!Array.isArray(stored)) return (stored as Stored | undefined)?.claims ?? [];
  return (stored as StoredByFirstRelease).map(([name, { source, size }]) => [
    name,
    { source, size, isSites: source !== undefined },
  ]);
}

function otherRecords({ root, output, file }: RecordPlace): Stored[] {
  const folder = path.dirname(file);
  return (statOf(folder) ? fs.readdirSync(folder) : [])
    .filter((name) => name.startsWith("output-") && name !== path.basename(file))
    .map((name) => readSealed(path.join(folder, name)) as Partial<Stored> | undefined)
    .filter((stored): stored is Stored => stored?.output === path.relative(root, output));
}
