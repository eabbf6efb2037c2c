import { gunzipSync } from "node:zlib";

/** The output files whose name or content holds a word, compressed ones included. */
export function tracesOf(word, files) {
  const textOf = (bytes) =>
    bytes.startsWith("\x1f\x8b") ? gunzipSync(Buffer.from(bytes, "latin1")).toString("latin1") : bytes;
  return Object.keys(files).filter((name) => `${name}\n${textOf(files[name])}`.toLowerCase().includes(word));
}
