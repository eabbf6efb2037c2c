/**
 * A moment in time. A plain `Date` at midnight UTC is Eleventy's way to write a calendar day, so a
 * moment that happens to fall on that midnight needs a class of its own to keep its meaning.
 */
export class Instant extends Date {}

const DAY = 86_400_000;

export function isCalendarDay(date: Date): boolean {
  return !(date instanceof Instant) && date.getTime() % DAY === 0;
}
