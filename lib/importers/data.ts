import { booleanOf } from "../source/hiding-keys.ts";
import { isRecord, itemsOf, textOf } from "../source/values.ts";

// Readers for configs and front matter, where any value may be missing or of another type.

export type Data = Record<string, unknown>;

export const recordOf = (value: unknown): Data => (isRecord(value) ? value : {});
export const textsOf = (value: unknown): string[] => itemsOf(value).flatMap((item) => textOf(item) ?? []);
export const isOn = (value: unknown): boolean => booleanOf(value) === true;
export const isOff = (value: unknown): boolean => booleanOf(value) === false;

/** `key` is a dotted path. */
export function valueAt(data: unknown, key: string): unknown {
  const step = (value: unknown, name: string): unknown =>
    isRecord(value) && Object.hasOwn(value, name) ? value[name] : undefined;
  return key.split(".").reduce(step, data) ?? undefined;
}

export const recordAt = (data: unknown, key: string): Data => recordOf(valueAt(data, key));
export const textAt = (data: unknown, key: string): string | undefined => textOf(valueAt(data, key));
export const textsAt = (data: unknown, key: string): string[] => textsOf(valueAt(data, key));
export const flagAt = (data: unknown, key: string): boolean | undefined => booleanOf(valueAt(data, key));

/** Records merge at every depth. Any other value replaces the weak one. */
export function merge(weak: Data, strong: Data): Data {
  const entries = Object.entries(strong)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, unknown] => {
      const other = weak[key];
      return [key, isRecord(other) && isRecord(value) ? merge(other, value) : value];
    });
  return { ...weak, ...Object.fromEntries(entries) };
}
