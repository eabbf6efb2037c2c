export type Variables = Record<string, unknown>;

interface Binding {
  name: string;
  value: unknown;
  next: Binding | undefined;
}

/** The few variables that one file, loop or macro sets. A page makes hundreds, and a list is cheaper than a map. */
export class Bindings {
  #first: Binding | undefined;

  find(name: string): Binding | undefined {
    let binding = this.#first;
    while (binding && binding.name !== name) binding = binding.next;
    return binding;
  }

  bind(name: string, value: unknown): void {
    const binding = this.find(name);
    if (binding) binding.value = value;
    else this.#first = { name, value, next: this.#first };
  }

  all(): Variables {
    const variables: Variables = {};
    for (let binding = this.#first; binding; binding = binding.next) variables[binding.name] = binding.value;
    return variables;
  }
}

/** The variables of a loop, a block or a macro, with the methods that compiled Nunjucks code calls. */
export class Frame {
  topLevel = false;
  readonly #own = new Bindings();
  readonly #parent: Frame | undefined;
  readonly #isolatesWrites: boolean;

  constructor(parent?: Frame, isolatesWrites = false) {
    this.#parent = parent;
    this.#isolatesWrites = isolatesWrites;
  }

  lookup(name: string): unknown {
    const value = this.#own.find(name)?.value;
    return value === undefined ? this.#parent?.lookup(name) : value;
  }

  /** With `reachesOut`, a variable that an outer frame has is changed there. */
  set(name: string, value: unknown, reachesOut = false): void {
    const holder = reachesOut && !this.#isolatesWrites ? this.#holderOf(name) : undefined;
    (holder ?? this).#own.bind(name, value);
  }

  push(isolatesWrites?: boolean): Frame {
    return new Frame(this, isolatesWrites);
  }

  pop(): Frame | undefined {
    return this.#parent;
  }

  #holderOf(name: string): Frame | undefined {
    if (this.#own.find(name)?.value !== undefined) return this;
    return this.#parent && this.#parent.#holderOf(name);
  }
}
