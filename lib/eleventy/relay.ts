/**
 * Lets an async function take turns with Eleventy, which only calls listeners. The function waits for a step.
 * A listener supplies the step's result, and gets control back when the function waits again, ends or throws.
 */
export class Relay<Results> {
  #running: Promise<void> = Promise.resolve();
  #waiting: { step: keyof Results; resolve: (result: never) => void } | undefined;
  #onWait: (() => void) | undefined;

  start(running: Promise<void>): void {
    this.#running = running;
    // `resume` passes a failure on.
    running.catch(() => {});
  }

  waitFor<Step extends keyof Results>(step: Step): Promise<Results[Step]> {
    return new Promise((resolve) => {
      this.#waiting = { step, resolve };
      this.#onWait?.();
    });
  }

  resume<Step extends keyof Results>(step: Step, result: Results[Step]): Promise<void> {
    const waiting = this.#waiting;
    if (waiting?.step !== step) throw new Error(`Almanac did not expect the step "${String(step)}" now.`);
    const waitsAgain = new Promise<void>((resolve) => (this.#onWait = resolve));
    this.#waiting = undefined;
    waiting.resolve(result as never);
    return Promise.race([waitsAgain, this.#running]);
  }
}
