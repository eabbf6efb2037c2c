import type { WriteStream } from "node:tty";

const PATIENCE_MS = 2000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\x1b[2K";

/** A progress line for a slow build. A build blocks timers, so each step redraws the line. */
export class Progress {
  readonly #stream: Pick<WriteStream, "isTTY" | "write">;
  readonly #now: () => number;
  readonly #counts = new Map<string, number>();
  #nextDraw: number;
  #isShown = false;

  constructor(stream: Pick<WriteStream, "isTTY" | "write">, now: () => number = Date.now) {
    this.#stream = stream;
    this.#now = now;
    this.#nextDraw = now() + PATIENCE_MS;
  }

  step(activity: string, total?: number): void {
    if (!this.#stream.isTTY) return;
    const count = (this.#counts.get(activity) ?? 0) + 1;
    this.#counts.set(activity, count);
    if (this.#now() < this.#nextDraw) return;

    const numbers = [count, ...(total ? [total] : [])].map((number) => number.toLocaleString("en"));
    // The cursor goes back to the start, so that anything else that is printed takes the line over.
    this.#stream.write(`${CLEAR_LINE}[almanac] ${activity} ${numbers.join(" of ")}\r`);
    this.#nextDraw = this.#now() + REDRAW_MS;
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) this.#stream.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
