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
 * A page makes hundreds of reads, so each is one place in four lists, and no object of its own. Objects are
 * numbered as they are met, from the root, so a record keeps no old build in memory.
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
  function isObject(number: number, found: unknown): boolean {
    if (number < met.length) return met[number] === found;
    return isData(found) && met.push(found) > 0;
  }
  try {
    for (let index = 0; index < objects.length; index++) {
      const way = ways[index];
      const found = (way ?? WAYS.get)(met[objects[index]!]!, keys[index]!);
      const value = values[index];
      if (!(way ? Object.is(value, comparable(found)) : isObject(value as number, found))) return false;
    }
  } catch {
    // A getter throws if it is asked too early. The code will meet that itself.
    return false;
  }
  return new Set(met).size === met.length;
}

interface Watched {
  number: number;
  proxy: object;
}

interface Recording {
  record: ReadRecord;
  /** By the object, and by its proxy. */
  watched: Map<object, Watched>;
}

export class ReadRecorder {
  #current: Recording | undefined;

  /** `run` must be synchronous. There is no record if it has changed an object, or has called `giveUp`. */
  record<Root extends object, Result>(root: Root, run: (root: Root) => Result): [Result, ReadRecord?] {
    const record = { objects: [], ways: [], keys: [], values: [] };
    const recording = (this.#current = { record, watched: new Map() });
    try {
      const result = run(this.#watch(root, recording).proxy as Root);
      return [result, this.#current && record];
    } finally {
      this.giveUp();
    }
  }

  /** For code that reads something which cannot be watched. */
  giveUp(): void {
    this.#current = undefined;
  }

  #watch(target: object, recording: Recording): Watched {
    const known = recording.watched.get(target);
    if (known) return known;
    const { objects, ways, keys, values } = recording.record;
    const number = recording.watched.size / 2;
    const gotten = new Map<string, unknown>();

    const look = (way: Way, key: string): unknown => {
      // Code that has kept a proxy from an earlier run reads past the current record.
      if (recording !== this.#current) this.giveUp();
      const found = way(target, key);
      const inner = isData(found) ? this.#watch(found, recording) : undefined;
      const isRepeat = way === WAYS.get && gotten.has(key) && gotten.get(key) === found;
      if (way === WAYS.get) gotten.set(key, found);
      if (this.#current && !isRepeat) {
        objects.push(number);
        ways.push(inner ? undefined : way);
        keys.push(key);
        values.push(inner ? inner.number : comparable(found));
      }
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
    const watched = { number, proxy };
    recording.watched.set(target, watched).set(proxy, watched);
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
