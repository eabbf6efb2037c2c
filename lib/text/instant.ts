/**
 * A moment in time. A plain `Date` at midnight UTC is Eleventy's way to write a calendar day, so a
 * moment that happens to fall on that midnight needs a class of its own to keep its meaning.
 */
export class Instant extends Date {
  readonly #offset: number | undefined;

  constructor(time: number | string, offset?: number) {
    super(time);
    this.#offset = offset;
  }

  /** The minutes ahead of UTC that it was written with, if any. */
  get offset(): number | undefined {
    return this.#offset;
  }
}

/** A moment that is shown at its own offset, whatever the site's time zone. */
class OffsetInstant extends Instant {}

const DAY = 86_400_000;

export function isCalendarDay(date: Date): boolean {
  return !(date instanceof Instant) && date.getTime() % DAY === 0;
}

/** Makes a time that was written with an offset show at that offset. */
export function keepOffset(date: Date): Date {
  return date instanceof Instant && date.offset !== undefined
    ? new OffsetInstant(date.getTime(), date.offset)
    : date;
}

export function keptOffset(date: Date): number | undefined {
  return date instanceof OffsetInstant ? date.offset : undefined;
}
