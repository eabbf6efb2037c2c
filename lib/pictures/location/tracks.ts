import { type Box, findBox } from "./box.ts";
import { latin1, readNumber } from "./bytes.ts";
import { showsPosition } from "./notations.ts";

/** The telemetry of GoPro, 360° cameras, Sony, DJI and others, by the format of its samples. */
const TELEMETRY = new Set(["gpmd", "camm", "rtmd", "djmd", "dbgi", "RVMI", "gps "]);

/** Whether a track may hold positions over time. Its samples lie among the video's, in each maker's own format. */
export function isGpsTrack(track: Buffer, file: Buffer): boolean {
  const table = findBox(track, "mdia", "minf", "stbl");
  const description = table && findBox(table, "stsd");
  if (!table || !description) return false;
  const format = latin1(description, 12, 16);
  if (TELEMETRY.has(format)) return true;
  if (["mebx", "mett", "metx"].includes(format)) return /location|gps|parrot/i.test(latin1(description));
  if (!["text", "tx3g", "data"].includes(format)) return false;

  // Drones and dashboard cameras write their position as subtitles.
  const short = findBox(table, "stco");
  const offsets = short ?? findBox(table, "co64");
  if (!offsets || offsets.length <= 8) return false;
  const first = readNumber(offsets, 8, short ? 4 : 8);
  const sample = latin1(file, first, first + 512);
  return showsPosition(sample) || /GPS|G[NP]RMC/.test(sample);
}

/** Whether a box is the log, or the index of the log, of a dashboard camera or an action camera. */
export function isGpsLog({ type, data }: Box): boolean {
  return ["gps ", "GPS ", "gps0", "gpsa", "udat"].includes(type) && data.length > 8;
}
