import type { EventEmitter } from "node:events";
import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

type Emit = (event: string, argument: unknown, ...rest: unknown[]) => unknown;

/** Like `config.on`, but the listener has finished before any other starts. Eleventy 3 runs listeners together. */
export function runFirst(
  config: EleventyConfig,
  event: string,
  listener: (argument: never) => Promise<void>,
): void {
  const events = internal<{ emit: Emit }>(config, "events");
  const emit = events.emit.bind(events);
  events.emit = (name, ...args) =>
    name === event ? listener(args[0] as never).then(() => emit(name, ...args)) : emit(name, ...args);
}

/** False when nobody listens. */
export function tell(config: EleventyConfig, event: string, argument: unknown): boolean {
  const listeners = internal<EventEmitter>(config, "events").listeners(event);
  for (const listener of listeners) (listener as (argument: unknown) => void)(argument);
  return listeners.length > 0;
}
