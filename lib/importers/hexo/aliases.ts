import { textOf } from "../../source/values.ts";
import { decodeUrl, isExternal } from "../../text/urls.ts";
import { recordOf } from "../data.ts";
import type { Redirect } from "../types.ts";
import type { Settings } from "./config.ts";
import { urlOf } from "./urls.ts";

export function aliasesIn({ alias, aliases }: Settings): [from: string, to: string][] {
  return Object.entries(recordOf(alias ?? aliases)).map(([from, to]) => [from, textOf(to) ?? ""]);
}

/** Those that hexo-generator-alias takes from the config. */
export function redirectsOf(settings: Settings): Redirect[] {
  return aliasesIn(settings)
    .filter(([, to]) => !isExternal(to))
    .map(([from, to]) => ({ url: urlOf(decodeUrl(from)), to: urlOf(decodeUrl(to)) }));
}
