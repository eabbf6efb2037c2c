import { Instant } from "../text/instant.ts";

// Records what a piece of code reads of some objects, so that a later build can ask if it would read the same.

/** Stands for an object in a record, so that the record keeps no old build in memory. */
class Token {
  /** The object in its place, during the comparison numbered `comparison`. */
  match: object | undefined;
  comparison = 0;
}

const WAYS = {
  get: (object: object, key: string): unknown => Reflect.get(object, key),
  has: (object: object, key: string): unknown => Reflect.has(object, key),
  hasOwn: (object: object, key: string): unknown => Object.hasOwn(object, key),
  keys: (object: object): unknown => Object.keys(object).join("\0"),
};
type Way = keyof typeof WAYS;

/** Records share these. */
interface Read {
  object: Token;
  way: Way;
  key: string;
  value: unknown;
  /** The latest record that holds it. */
  heldBy: number;
}

export interface ReadRecord {
  root: Token;
  reads: Read[];
}

interface Watched {
  token: Token;
  proxy: object;
}

let comparisons = 0;

/** Whether each read of a record gives the same when it starts from `root`, and the same objects are the same. */
export function readsTheSame({ root: first, reads }: ReadRecord, root: object): boolean {
  const comparison = ++comparisons;
  const matched = new Set<unknown>();
  function matches(token: Token, value: unknown): boolean {
    if (token.comparison === comparison) return token.match === value;
    if (!isData(value) || matched.has(value)) return false;
    token.match = value;
    token.comparison = comparison;
    matched.add(value);
    return true;
  }
  matches(first, root);
  try {
    return reads.every(({ object, way, key, value }) => {
      const found = WAYS[way](object.match ?? {}, key);
      return value instanceof Token ? matches(value, found) : Object.is(value, comparable(found));
    });
  } catch {
    // A getter throws if it is asked too early. The code will meet that itself.
    return false;
  }
}

export class ReadRecorder {
  readonly #watched = new WeakMap<object, Watched>();
  #reads: Read[] | undefined;
  #number = 0;

  /** `run` must be synchronous. There is no record if it has changed an object, or has called `giveUp`. */
  record<Root extends object, Result>(root: Root, run: (root: Root) => Result): [Result, ReadRecord?] {
    const { token, proxy } = this.#watch(root);
    this.#reads = [];
    this.#number++;
    try {
      const result = run(proxy as Root);
      return [result, this.#reads && { root: token, reads: this.#reads }];
    } finally {
      this.giveUp();
    }
  }

  /** For code that reads something which cannot be watched. */
  giveUp(): void {
    this.#reads = undefined;
  }

  #watch(target: object): Watched {
    const known = this.#watched.get(target);
    if (known) return known;
    const token = new Token();
    const latest: Partial<Record<Way, Map<string, Read>>> = {};

    const look = (way: Way, key: string): unknown => {
      const found = WAYS[way](target, key);
      const inner = isData(found) ? this.#watch(found) : undefined;
      const value = inner ? inner.token : comparable(found);
      const byKey = (latest[way] ??= new Map<string, Read>());
      let read = byKey.get(key);
      if (!read || read.value !== value)
        byKey.set(key, (read = { object: token, way, key, value, heldBy: 0 }));
      if (read.heldBy !== this.#number) this.#reads?.push(read);
      read.heldBy = this.#number;
      return inner ? inner.proxy : found;
    };
    const proxy = new Proxy(target, {
      get: (_, key) => (typeof key === "string" ? look("get", key) : this.#getSymbol(target, key)),
      has: (_, key) => (typeof key === "string" ? Boolean(look("has", key)) : key in target),
      getOwnPropertyDescriptor(_, key) {
        if (typeof key === "string") look("hasOwn", key);
        return Reflect.getOwnPropertyDescriptor(target, key);
      },
      ownKeys() {
        look("keys", "");
        return Reflect.ownKeys(target);
      },
      set: (_, key, value) => {
        this.giveUp();
        return Reflect.set(target, key, value);
      },
    });
    const watched = { token, proxy };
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
