import { outlineSite, dryRun, type SiteOutline } from "../eleventy/headless.ts";
import type { Problem } from "../problems.ts";
import { compareWithOldSite, type Comparison } from "./against/index.ts";
import type { Flags } from "./flags.ts";
import { problemsOf } from "./thrown.ts";

export interface Answers {
  outline: SiteOutline;
  problems: Problem[];
  comparison: Comparison;
}

export type Reply<Answer> = { answer: Answer } | { problems: readonly Problem[] };

const ANSWERS = { outline: outlineSite, problems: dryRun, comparison: compareWithOldSite };

function finish(reply: Reply<unknown>): void {
  // The site's code may use this channel too, so the reply has a key of its own.
  process.send?.({ almanac: reply }, () => process.stderr.write("", () => process.exit()));
}

const fail = (thrown: unknown): void => finish({ problems: problemsOf(thrown) });

process.on("uncaughtException", fail);
process.once("message", ({ question, flags }: { question: keyof Answers; flags: Flags }) => {
  ANSWERS[question](flags).then((answer) => finish({ answer }), fail);
});
