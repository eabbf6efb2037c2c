import type { EventEmitter } from "node:events";
import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

/** Like `config.on`, but ahead of the site's own listeners. */
export function onFirst(config: EleventyConfig, event: string, listener: (argument: never) => unknown): void {
  internal<EventEmitter>(config, "events").prependListener(event, listener as (argument: unknown) => void);
}

/** False when nobody listens. */
export function tell(config: EleventyConfig, event: string, argument: unknown): boolean {
  const listeners = internal<EventEmitter>(config, "events").listeners(event);
  for (const listener of listeners) (listener as (argument: unknown) => void)(argument);
  return listeners.length > 0;
}
