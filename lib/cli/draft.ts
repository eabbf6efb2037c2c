import { DateTime } from "luxon";
import { slug } from "../text/slug.ts";

export interface Draft {
  title: string;
  /** The day in the site's zone, as `2024-01-15`. */
  date: string;
  slug: string;
  fileName: string;
}

export function describeDraft(title: string, now: Date, timeZone: string): Draft {
  const date = DateTime.fromJSDate(now, { zone: timeZone }).toISODate()!;
  const name = slug(title);
  return { title, date, slug: name, fileName: `${date}-${name}.md` };
}
