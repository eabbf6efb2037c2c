import type { EventEmitter } from "node:events";
import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

type Emit = (event: string, argument: unknown, ...rest: unknown[]) => unknown;

/**
 * Like `config.on`, but `around` decides when the other listeners run, by calling `emit`. It can so finish before
 * any of them starts, although Eleventy 3 runs listeners together.
 */
export function aroundEvent(
  config: EleventyConfig,
  event: string,
  around: (argument: never, emit: () => unknown) => unknown,
): void {
  const events = internal<{ emit: Emit }>(config, "events");
  const emit = events.emit.bind(events);
  events.emit = (name, ...args) =>
    name === event ? around(args[0] as never, () => emit(name, ...args)) : emit(name, ...args);
}

export function hasListeners(config: EleventyConfig, events: readonly string[]): boolean {
  return events.some((event) => internal<EventEmitter>(config, "events").listenerCount(event) > 0);
}

/** False when nobody listens. */
export function tell(config: EleventyConfig, event: string, argument: unknown): boolean {
  const listeners = internal<EventEmitter>(config, "events").listeners(event);
  for (const listener of listeners) (listener as (argument: unknown) => void)(argument);
  return listeners.length > 0;
}
