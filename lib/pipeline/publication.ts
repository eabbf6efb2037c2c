import type { Page } from "../graph/page.ts";
import type { Options } from "../options.ts";
import { epochOf } from "../text/dates.ts";

/** Which held-back pages a build includes. */
export interface Policy {
  drafts: boolean;
  future: boolean;
  /** The site has asked in so many words that posts dated ahead be held back. */
  refusesFuture: boolean;
  now: Date;
  timeZone: string;
}

export type Reason = NonNullable<Page["holdReason"]>;

export function policyFor(options: Options, isWatching: boolean, env: NodeJS.ProcessEnv, now: Date): Policy {
  const isOn = (value: string = ""): boolean => /^(1|true|yes)$/i.test(value);
  return {
    drafts: isOn(env.ALMANAC_DRAFTS) || (options.drafts ?? isWatching),
    future: isOn(env.ALMANAC_FUTURE) || (options.future ?? isWatching),
    refusesFuture: options.future === false,
    now,
    timeZone: options.site.timeZone,
  };
}

/** Why a production build leaves a page out. A page that the site renders itself goes only on plain words. */
export function reasonsToHoldBack(page: Page, { now, timeZone, refusesFuture }: Policy): Reason[] {
  const { themed, isPost, fields, data } = page;
  const isAhead = (date: Date): boolean => epochOf(date, timeZone) > now.getTime();
  const reasons: Reason[] = [];
  if (themed ? fields.draft : data.draft === true) reasons.push("draft");
  if (isPost && (themed || refusesFuture) && fields.date && isAhead(fields.date)) reasons.push("future");
  if (themed && fields.expires && !isAhead(fields.expires)) reasons.push("expired");
  return reasons;
}

export function allows(policy: Policy, reason: Reason): boolean {
  return reason === "future" ? policy.future : policy.drafts;
}
