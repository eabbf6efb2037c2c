import { flattened } from "../text/flatten.ts";
import type { Variables } from "./context.ts";

export const CARD = "partials/post-card.njk";

interface Card {
  html: string;
  /** Each variable from outside that it has read, with its value. */
  reads: [string, unknown][];
}

/** A post is on many lists, and its card is rendered again only where it would read something different. */
export class Cards {
  readonly #byPost = new Map<unknown, Card>();
  #knowsPage = false;

  /** To be called by any function whose result depends on the page, as a card that uses one cannot be kept. */
  notePageUse(): void {
    this.#knowsPage = true;
  }

  /** `read` looks a variable up around the card, and `render` makes the card from the scope that it is given. */
  render(
    read: (name: string) => unknown,
    all: () => Variables,
    render: (scope: Variables) => string,
  ): string {
    const kept = this.#byPost.get(read("post"));
    if (kept?.reads.every(([name, value]) => read(name) === value)) return kept.html;

    const names = new Set(["lang"]);
    const scope = new Proxy<Variables>(
      {},
      {
        get: (_, name: string) => read(name),
        getOwnPropertyDescriptor(_, name: string) {
          names.add(name);
          return read(name) === undefined ? undefined : { configurable: true, enumerable: true };
        },
        ownKeys: () => Object.keys(all()),
      },
    );
    const outerKnowsPage = this.#knowsPage;
    this.#knowsPage = false;
    const html = flattened(render(scope));
    if (!this.#knowsPage)
      this.#byPost.set(read("post"), { html, reads: [...names].map((name) => [name, read(name)]) });
    this.#knowsPage ||= outerKnowsPage;
    return html;
  }
}
