import type { Page } from "../graph/page.ts";
import type { Options } from "../options.ts";
import type { Hold } from "../source/hiding-keys.ts";
import { epochOf } from "../text/dates.ts";

/** Which held-back pages a build includes. */
export interface Policy {
  drafts: boolean;
  future: boolean;
  /** The site has explicitly asked to hold back posts with a future date. */
  refusesFuture: boolean;
  /** The config of another generator asks for posts dated ahead, so they are published like any other. */
  publishesFuture: boolean;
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
    publishesFuture: Boolean(options.future && options.imported?.options.future),
    now,
    timeZone: options.site.timeZone,
  };
}

export function isAhead(date: Date | undefined, { now, timeZone }: Policy): boolean {
  return date !== undefined && epochOf(date, timeZone) > now.getTime();
}

/**
 * Why a production build leaves a page out. A page with the site's own layout is held back only by `draft: true`,
 * or by its date under `future: false`, as the site may handle any other key itself.
 */
export function reasonsToHoldBack(page: Page, policy: Policy): Reason[] {
  const { themed, hasThemeLook, isPost, fields, hiding, data } = page;
  const asks = (hold: Hold): boolean => hasThemeLook && hiding.effects.has(hold);
  const isDatedAhead = isPost && (themed || policy.refusesFuture) && isAhead(fields.date, policy);
  const isScheduled = isDatedAhead || (hasThemeLook && isAhead(hiding.publishDate?.date, policy));
  const expires = fields.expires ?? hiding.expires;
  const reasons: Reason[] = [];
  if (asks("private")) reasons.push("private");
  if (asks("headless")) reasons.push("headless");
  if (asks("draft") || (themed ? fields.draft : data.draft === true)) reasons.push("draft");
  if (isScheduled && !policy.publishesFuture) reasons.push("future");
  if (themed && expires && !isAhead(expires, policy)) reasons.push("expired");
  return reasons;
}

/** No build shows a private or headless page: a preview may be deployed, or served to a network. */
export function allows(policy: Policy, reason: Reason): boolean {
  if (reason === "private" || reason === "headless") return false;
  return reason === "future" ? policy.future : policy.drafts;
}
