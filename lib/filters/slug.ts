import { slug as slugOf } from "../text/slug.ts";
import { readText } from "./arguments.ts";
import { nameOf } from "./fields.ts";

/** A name for a URL. Latin letters are folded to ASCII, and other scripts are kept. */
export function slug(text: string | number | null | undefined): string {
  return slugOf(readText("slug", nameOf(text)));
}
