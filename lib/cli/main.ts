#!/usr/bin/env node
import { readArguments } from "./arguments.ts";
import { explainFailure, UsageError } from "./failure.ts";
import { helpFor } from "./help.ts";
import { ownManifest } from "./own-package.ts";

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on("error", (cause: NodeJS.ErrnoException) => {
  if (cause.code !== "EPIPE") throw cause;
});

try {
  const { command, argument, flags } = readArguments(process.argv.slice(2));
  if (flags.version) console.log(ownManifest().version);
  else if (flags.help || !command) console.log(helpFor(command));
  else await command.run(argument, flags);
} catch (thrown) {
  console.error(explainFailure(thrown));
  process.exitCode = thrown instanceof UsageError ? 2 : 1;
}
