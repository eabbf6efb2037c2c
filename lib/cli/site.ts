import { fork } from "node:child_process";
import path from "node:path";
import { CODE_FOLDER } from "../package.ts";
import { ProblemError } from "../problems.ts";
import { refusal } from "./failure.ts";
import type { Flags } from "./flags.ts";
import type { Answers, Reply } from "./site-process.ts";

/**
 * Runs the site's code in a process of its own, with both streams on stderr. Whatever that code prints,
 * starts or leaves running, the command's stdout stays clean and the command ends.
 */
export function askSite<Question extends keyof Answers>(
  question: Question,
  flags: Flags,
): Promise<Answers[Question]> {
  // The plugin can tell a prefix of "/" from none only by the command line.
  const args = flags.pathprefix === undefined ? [] : [`--pathprefix=${flags.pathprefix}`];
  const child = fork(path.join(CODE_FOLDER, "site-process.js"), args, { stdio: ["ignore", 2, 2, "ipc"] });
  child.send({ question, flags });

  return new Promise((resolve, reject) => {
    let reply: Reply<Answers[Question]> | undefined;
    child.on("message", (message: { almanac?: typeof reply }) => (reply ??= message.almanac));
    child.on("error", reject);
    child.on("close", (code, signal) => {
      if (!reply)
        reject(refusal(`The site's code ended the process early, with ${signal ?? `code ${code}`}.`));
      else if ("answer" in reply) resolve(reply.answer);
      else reject(new ProblemError(reply.problems));
    });
  });
}
