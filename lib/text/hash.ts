import { createHash } from "node:crypto";

/** Up to 64 hexadecimal digits that are the same for the same text on any machine. */
export function shortHash(text: string | Uint8Array, length = 8): string {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}
