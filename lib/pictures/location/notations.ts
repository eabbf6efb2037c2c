import { latin1 } from "./bytes.ts";
import type { Scan } from "./scan.ts";

const NOTATIONS = [
  /(?:latitude|\blat)["'\s]{0,3}[:=]["'\s]{0,3}[-+NS]?\d{1,2}[.,]\d/i,
  // ISO 6709, and NMEA.
  /[-+]\d\d\.\d{2,12}[-+]\d{3}\.\d\d/,
  /\$G[NP](?:RMC|GGA),\d/,
  // A place in JSON, and in Ricoh's custom fields.
  /"(?:location|city)": ?"\w/i,
  /\0Location\0/,
  // GoPro's telemetry, Matroska's tag, and MIE's.
  /GPS5l|GPS9\? /,
  /LOCATION(?:-\w{3})?D[\x87z]/,
  /~..[^ -~]Latitude/s,
];

/** Whether text, or binary data read as text, has a location in one of the usual notations. */
export function showsPosition(text: string): boolean {
  return NOTATIONS.some((notation) => notation.test(text));
}

/** Free text is the author's, and data of unknown structure cannot be edited safely, so they are only reported. */
export function reportPosition(bytes: Buffer, scan: Scan): void {
  // In overlapping steps, because a video may be longer than a string can be.
  const step = 2 ** 20;
  for (let at = 0; at < bytes.length; at += step) {
    if (showsPosition(latin1(bytes, at, at + step + 64)))
      scan.remains.add("a comment or a device's own data");
  }
}
