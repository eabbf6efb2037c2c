import { createCipheriv, createHash } from "node:crypto";
import type { Page } from "../graph/page.ts";
import { shortHash } from "../text/hash.ts";
import { cluesOf, idOf } from "./clues.ts";
import type { Encrypted } from "./format.ts";

/** A URL that led to a page. */
export interface PastUrl {
  /** `""` once another page has taken it, when the line stays only for its feed id. */
  url: string;
  /** Set for the URL that a post had last. */
  feedId?: string;
  /** The query and fragment that a redirect from it adds. */
  suffix?: string;
}

export function sourceHash({ source }: Page): string {
  return shortHash(source, 12);
}

/**
 * The line for a URL of a held-back page. A hash would lose the URL if the page came back at another one.
 * So the URL is encrypted once with each of the page's clues, and any clue that stays opens it.
 */
export function encrypt({ url, feedId, suffix }: PastUrl, page: Page): [string, Encrypted] {
  const source = sourceHash(page);
  const text = JSON.stringify([url, feedId ?? "", suffix ?? ""]);
  const key = keyOf(source, text);
  const copies = secretsOf(page).map((secret) =>
    cipher(Buffer.from(text), secret, key).toString("base64url"),
  );
  return [key, { source, id: idOf(page), encrypted: copies.join(".") }];
}

/** Undefined if no clue of the page opens the line. */
export function decrypt(key: string, { source, encrypted }: Encrypted, page: Page): PastUrl | undefined {
  const copies = encrypted.split(".").map((copy) => Buffer.from(copy, "base64url"));
  const text = secretsOf(page)
    .flatMap((secret) => copies.map((copy) => cipher(copy, secret, key).toString()))
    .find((text) => keyOf(source, text) === key);
  if (text === undefined) return undefined;
  const [url, feedId, suffix] = JSON.parse(text) as [string, string, string];
  return { url, feedId: feedId || undefined, suffix };
}

function keyOf(source: string, text: string): string {
  return `#${shortHash(source + text, 16)}`;
}

function secretsOf(page: Page): string[] {
  return Object.values(cluesOf(page)).filter(Boolean);
}

/** Counter mode both encrypts and decrypts. Nothing is random, so the same site gives the same file. */
function cipher(bytes: Buffer, secret: string, lineKey: string): Buffer {
  // The prefix keeps the cipher's key apart from the hashes in the file.
  const cipherKey = createHash("sha256").update(`key\n${secret}`).digest();
  return createCipheriv("aes-256-ctr", cipherKey, lineKey.slice(1)).update(bytes);
}
