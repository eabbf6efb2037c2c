import { flatCopy } from "../../text/flatten.ts";
import { internal } from "../internals/require.ts";

type Write = (file: string, content: string | Uint8Array) => void;

/**
 * Eleventy holds every page until the build ends. A themed one shares its content and its cards with others,
 * until writing it joins them into a text of its own. This has a copy written instead.
 */
export function writeCopiesOfPages(prototype: object): void {
  const usual = internal<Write>(prototype, "writeFileSync");
  function writeFileSync(this: object, ...[file, content]: Parameters<Write>): void {
    usual.call(this, file, typeof content === "string" ? flatCopy(content) : content);
  }
  Object.assign(prototype, { writeFileSync });
}
