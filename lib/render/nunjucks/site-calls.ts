import nunjucks from "nunjucks";

export type SiteFunction = (this: unknown, ...args: unknown[]) => unknown;

/** What a site has added to Eleventy that theme files may call. Any of them may be async. */
export interface SiteFunctions {
  filters: Record<string, SiteFunction>;
  shortcodes: Record<string, SiteFunction>;
  pairedShortcodes: Record<string, SiteFunction>;
  globals: Record<string, unknown>;
}

/**
 * Lets a synchronous render call async functions, which Nunjucks itself mishandles in loops and macros.
 * A call that is not ready stops the render; once it settles, the render runs again on the results so far.
 */
export class SiteCalls {
  /** Each gives its call's result again, or throws what it threw. */
  readonly #outcomes: (() => unknown)[] = [];
  #position = 0;
  #pending: Promise<unknown> | undefined;

  call(run: () => unknown): unknown {
    if (this.#position === this.#outcomes.length) {
      const result = run();
      if (result instanceof Promise) {
        this.#pending = result;
        throw new Error("A call is not ready.");
      }
      this.#outcomes.push(() => result);
    }
    return asOurs(this.#outcomes[this.#position++]!());
  }

  /** Stays synchronous unless a call was async. */
  complete(render: () => string): string | Promise<string> {
    this.#position = 0;
    this.#pending = undefined;
    try {
      return render();
    } catch (thrown) {
      const pending = this.#pending as Promise<unknown> | undefined;
      if (!pending) throw thrown;
      return pending
        .then(
          (result) => this.#outcomes.push(() => result),
          // Thrown again inside the render, where its file and line are known.
          (fault) =>
            this.#outcomes.push(() => {
              throw fault;
            }),
        )
        .then(() => this.complete(render));
    }
  }
}

/** Text that another copy of Nunjucks marked as safe must be marked again for this one. */
function asOurs(value: unknown): unknown {
  const isSafe = value instanceof String && "val" in value;
  return isSafe ? new nunjucks.runtime.SafeString(String(value.val)) : value;
}
