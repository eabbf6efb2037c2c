import { readKey, type Settings } from "./arguments.ts";
import { fieldReader } from "./fields.ts";

/** A field or a front-matter key, such as `cover.alt`. Nothing if it is absent. */
export function get(item: unknown, key: string, { timeZone }: Settings = {}): unknown {
  return fieldReader(readKey("get", key), timeZone)(item);
}
