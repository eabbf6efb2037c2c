import { Instant } from "../text/instant.ts";

// Records what a piece of code reads of some objects, so that a later build can ask if it would read the same.

const WAYS = {
  get: (object: object, key: string): unknown => (object as Record<string, unknown>)[key],
  has: (object: object, key: string): unknown => key in object,
  hasOwn: (object: object, key: string): unknown => Object.hasOwn(object, key),
  keys: (object: object): unknown => Object.keys(object).join("\0"),
};
type Way = (typeof WAYS)["get"];

/**
 * Four parallel arrays, with one index for each read, as a page makes hundreds. Objects are numbered in the order
 * of their first use, so a record keeps no old build in memory.
 */
export interface ReadRecord {
  objects: number[];
  /** Undefined for a `get` whose value is the number of an object. */
  ways: (Way | undefined)[];
  keys: string[];
  values: unknown[];
}

/** Whether each read of a record gives the same when it starts from `root`, and the same objects are the same. */
export function readsTheSame({ objects, ways, keys, values }: ReadRecord, root: object): boolean {
  const met = [root];
  function matchObject(number: number, found: unknown): boolean {
    if (number === met.length && isData(found)) met.push(found);
    return number < met.length && met[number] === found;
  }
  try {
    for (let index = 0; index < objects.length; index++) {
      const way = ways[index];
      const found = (way ?? WAYS.get)(met[objects[index]!]!, keys[index]!);
      const value = values[index];
      if (!(way ? Object.is(value, comparable(found)) : matchObject(value as number, found))) return false;
    }
  } catch {
    // A getter throws if it is asked too early. The code will meet that itself.
    return false;
  }
  return new Set(met).size === met.length;
}

/** An object's place in the record that met it last. */
interface Visit {
  record: ReadRecord;
  number: number;
  /** The value that each `get` has recorded, so that a repeat is left out. */
  values: Map<string, unknown>;
}

interface Watched {
  proxy: object;
  visit?: Visit;
}

export class ReadRecorder {
  /** An object keeps one proxy for all records, so an index that code keeps for it is built only once. */
  readonly #watched = new WeakMap<object, Watched>();
  #record: ReadRecord | undefined;
  #objectCount = 0;

  /** `run` must be synchronous. There is no record if it has changed an object, or has called `giveUp`. */
  record<Root extends object, Result>(root: Root, run: (root: Root) => Result): [Result, ReadRecord?] {
    const watched = this.#watch(root);
    this.#record = { objects: [], ways: [], keys: [], values: [] };
    this.#objectCount = 0;
    this.#visit(watched, this.#record);
    try {
      const result = run(watched.proxy as Root);
      return [result, this.#record];
    } finally {
      this.giveUp();
    }
  }

  /** For code that reads something which cannot be watched. */
  giveUp(): void {
    this.#record = undefined;
  }

  #visit(watched: Watched, record: ReadRecord): Visit {
    if (watched.visit?.record === record) return watched.visit;
    return (watched.visit = { record, number: this.#objectCount++, values: new Map() });
  }

  #note({ visit }: Watched, way: Way, key: string, found: unknown, inner: Watched | undefined): void {
    const record = this.#record;
    // The code has kept this object from an earlier run, so the record has no path to it.
    if (!record || visit?.record !== record) return this.giveUp();
    if (way === WAYS.get) {
      if (visit.values.has(key) && visit.values.get(key) === found) return;
      visit.values.set(key, found);
    }
    record.objects.push(visit.number);
    record.ways.push(inner ? undefined : way);
    record.keys.push(key);
    record.values.push(inner ? this.#visit(inner, record).number : comparable(found));
  }

  #watch(target: object): Watched {
    const known = this.#watched.get(target);
    if (known) return known;

    const look = (way: Way, key: string): unknown => {
      const found = way(target, key);
      const inner = isData(found) ? this.#watch(found) : undefined;
      this.#note(watched, way, key, found, inner);
      return inner ? inner.proxy : found;
    };
    const proxy = new Proxy(target, {
      get: (_, key) => (typeof key === "string" ? look(WAYS.get, key) : this.#getSymbol(target, key)),
      has: (_, key) => (typeof key === "string" ? Boolean(look(WAYS.has, key)) : key in target),
      getOwnPropertyDescriptor(_, key) {
        if (typeof key === "string") look(WAYS.hasOwn, key);
        return Reflect.getOwnPropertyDescriptor(target, key);
      },
      ownKeys() {
        look(WAYS.keys, "");
        return Reflect.ownKeys(target);
      },
      set: (_, key, value) => {
        this.giveUp();
        return Reflect.set(target, key, value);
      },
    });
    const watched: Watched = { proxy };
    this.#watched.set(target, watched).set(proxy, watched);
    return watched;
  }

  /** The language's own symbols hold functions. Any other may lead to data. */
  #getSymbol(target: object, key: symbol): unknown {
    const value: unknown = Reflect.get(target, key);
    if (typeof value === "object") this.giveUp();
    return value;
  }
}

/** An array, or an object with no methods, which would not accept a proxy. A proxy cannot wrap what a frozen one holds. */
function isData(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null || Array.isArray(value)) return true;
  return isEmptyClass(prototype);
}

const emptyClasses = new WeakMap<object, boolean>();

function isEmptyClass(prototype: object): boolean {
  const known = emptyClasses.get(prototype);
  if (known !== undefined) return known;
  const isEmpty =
    Reflect.ownKeys(prototype).length === 1 && Object.getPrototypeOf(prototype) === Object.prototype;
  return emptyClasses.set(prototype, isEmpty).get(prototype) ?? isEmpty;
}

/** Each build makes its dates anew. Any other object is the same only as itself. */
function comparable(value: unknown): unknown {
  if (!(value instanceof Date)) return value;
  return `\0${value.constructor.name} ${value.getTime()} ${value instanceof Instant ? value.offset : ""}`;
}
