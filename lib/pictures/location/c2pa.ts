import { latin1 } from "./bytes.ts";
import type { Scan } from "./scan.ts";

/** A C2PA manifest is signed, so it cannot be edited. One that holds a location has to go whole. */
export function manifestHoldsLocation(manifest: Buffer, scan: Scan): boolean {
  scan.spend(manifest.length);
  const text = latin1(manifest);
  if (/GPS(?:Dest)?L(?:at|ong)itude|:Location|photoshop:(?:City|State|Country)/.test(text)) return true;
  if (scan.finds(manifest)) return true;
  // The start of the identifier of a compressed manifest.
  if (text.includes("jumdc2cm")) scan.remains.add("its compressed Content Credentials (C2PA)");
  return false;
}
