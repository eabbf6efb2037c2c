import { flattened } from "../../text/flatten.ts";
import type { Scope } from "./context.ts";
import { after, type Pausable } from "./steps.ts";

export const CARD = "partials/post-card.njk";

interface Card {
  html: string;
  /** The variables from outside that it has read. */
  names: string[];
  values: unknown[];
}

/** A post is on many lists, and its card is rendered again only where it would read something different. */
export class Cards {
  readonly #byPost = new Map<unknown, Card>();
  /** All pages can share one count, because a card pauses only at a call that has already raised it. */
  #pageUses = 0;

  clear(): void {
    this.#byPost.clear();
  }

  /** To be called by any function whose result depends on the page, as a card that uses one cannot be kept. */
  notePageUse(): void {
    this.#pageUses++;
  }

  /** `render` makes the card from the scope that it is given, which notes what it reads of the one `around` it. */
  render(around: Scope, render: (scope: Scope) => Pausable<string>): Pausable<string> {
    const post = around.lookup("post");
    const kept = this.#byPost.get(post);
    if (kept?.names.every((name, index) => around.lookup(name) === kept.values[index])) return kept.html;

    const read = new Set(["lang"]);
    const scope: Scope = {
      lookup(name) {
        read.add(name);
        return around.lookup(name);
      },
      getVariables: () => {
        this.notePageUse();
        return around.getVariables();
      },
    };
    const usesBefore = this.#pageUses;
    return after(render(scope), (pieces) => {
      const html = flattened(pieces);
      const names = [...read];
      if (this.#pageUses === usesBefore)
        this.#byPost.set(post, { html, names, values: names.map((name) => around.lookup(name)) });
      return html;
    });
  }
}
