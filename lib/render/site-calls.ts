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
  readonly #results: unknown[] = [];
  #position = 0;
  #pending: Promise<unknown> | undefined;

  call(run: () => unknown): unknown {
    if (this.#position < this.#results.length) return this.#results[this.#position++];
    const result = run();
    if (result instanceof Promise) {
      this.#pending = result;
      throw new Error("A call is not ready.");
    }
    this.#position = this.#results.push(asOurs(result));
    return this.#results.at(-1);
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
      return pending.then((result) => {
        this.#results.push(asOurs(result));
        return this.complete(render);
      });
    }
  }
}

/** Text that another copy of Nunjucks marked as safe must be marked again for this one. */
function asOurs(value: unknown): unknown {
  const isSafe = value instanceof String && "val" in value;
  return isSafe ? new nunjucks.runtime.SafeString(String(value.val)) : value;
}
