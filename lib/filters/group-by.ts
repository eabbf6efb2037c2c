import { readKey, readList, type Settings } from "./arguments.ts";
import { fieldReader, nameOf } from "./fields.ts";

export interface Group<Item> {
  /** `""` for the items that lack the key. */
  key: unknown;
  items: Item[];
}

/** Groups in first-seen order. An item whose value is a list joins a group for each member. */
export function groupBy<Item>(
  list: readonly Item[] | null | undefined,
  key: string,
  { timeZone }: Settings = {},
): Group<Item>[] {
  const read = fieldReader(readKey("groupBy", key), timeZone);
  const groups = new Map<unknown, Group<Item>>();
  const identify = dateIdentifier();
  for (const item of readList("groupBy", list)) {
    const values: unknown[] = [read(item)].flat();
    const names = values.length > 0 ? values.map((value) => identify(nameOf(value) ?? "")) : [""];
    for (const name of new Set(names)) {
      const group = groups.get(name) ?? { key: name, items: [] };
      groups.set(name, group);
      group.items.push(item);
    }
  }
  return [...groups.values()];
}

/** Equal dates are different objects, so the first one is used as the key for all. */
function dateIdentifier(): (value: unknown) => unknown {
  const firstAt = new Map<number, Date>();
  return (value) => {
    if (!(value instanceof Date)) return value;
    if (!firstAt.has(value.getTime())) firstAt.set(value.getTime(), value);
    return firstAt.get(value.getTime());
  };
}
