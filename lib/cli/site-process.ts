import { outlineSite, dryRun, type SiteFlags, type SiteOutline } from "../eleventy/headless.ts";
import type { Problem } from "../problems.ts";
import { problemsOf } from "./thrown.ts";

export interface Answers {
  outline: SiteOutline;
  problems: Problem[];
}

export type Reply<Answer> = { answer: Answer } | { problems: readonly Problem[] };

const ANSWERS = { outline: outlineSite, problems: dryRun };

function finish(reply: Reply<unknown>): void {
  // The site's code may use this channel too, so the reply has a key of its own.
  process.send?.({ almanac: reply }, () => process.stderr.write("", () => process.exit()));
}

const fail = (thrown: unknown): void => finish({ problems: problemsOf(thrown) });

process.on("uncaughtException", fail);
process.once("message", ({ question, flags }: { question: keyof Answers; flags: SiteFlags }) => {
  ANSWERS[question](flags).then((answer) => finish({ answer }), fail);
});
