import { parseArgs } from "node:util";
import { didYouMean } from "../text/nearest.ts";
import { COMMANDS, type Command } from "./commands.ts";
import { UsageError } from "./failure.ts";
import { FLAGS, type FlagName, type Flags } from "./flags.ts";

export interface Invocation {
  command: Command | undefined;
  argument: string;
  flags: Flags;
}

interface FlagToken {
  name: string;
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

export function readArguments(args: string[]): Invocation {
  // Not strict, as Node's own messages suggest nothing.
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const asksForHelp = positionals[0] === "help";
  const [name, ...words] = positionals.slice(asksForHelp ? 1 : 0);
  const command = name === undefined ? undefined : findCommand(name);

  const given = tokens.flatMap((token) => (token.kind === "option" ? [readFlag(token, command)] : []));
  const flags: Flags = { ...Object.fromEntries(given), ...(asksForHelp && { help: true }) };
  if (command && !flags.help && !flags.version) checkWords(command, words);
  return { command, argument: words[0] ?? "", flags };
}

function findCommand(name: string): Command {
  const command = COMMANDS.find((command) => command.name === name);
  if (command) return command;
  const names = COMMANDS.map((command) => command.name);
  const hint = didYouMean(name, names) || ` Use one of: ${names.join(", ")}.`;
  throw new UsageError(`Almanac has no command "${name}".${hint}`);
}

function readFlag(token: FlagToken, command: Command | undefined): [FlagName, string | true] {
  const { rawName, value, inlineValue } = token;
  const allowed: FlagName[] = [...(command?.flags ?? []), "help", "version"];
  const name = allowed.find((name) => name === token.name);
  if (!name) throw unknownFlag(rawName, allowed, command);

  const flag = FLAGS[name];
  if (flag.type === "boolean") {
    if (value === undefined) return [name, true];
    throw new UsageError(`The option "${rawName}" takes no value.`);
  }
  if (value && (inlineValue || !value.startsWith("-"))) return [name, value];
  throw new UsageError(`The option "${rawName}" needs a value, as in ${rawName}=${flag.value}.`);
}

function unknownFlag(written: string, allowed: FlagName[], command: Command | undefined): UsageError {
  const program = command ? `almanac ${command.name}` : "almanac";
  const options = allowed.map((name) => `--${name}`);
  const escape = command?.argument
    ? ` If it is part of the ${command.argument.label}, put "--" before it.`
    : "";
  const hint = didYouMean(written, options) || ` Its options are ${options.join(", ")}.${escape}`;
  return new UsageError(`"${program}" has no option "${written}".${hint}`);
}

function checkWords({ name, argument }: Command, words: string[]): void {
  const program = `almanac ${name}`;
  if (!argument) {
    if (words.length > 0) throw new UsageError(`"${program}" takes no argument, but got "${words[0]}".`);
  } else if (words.length > 1) {
    throw new UsageError(
      `"${program}" takes one ${argument.label}, but got ${words.length}. If it has spaces, put it in quotes: ${program} ${JSON.stringify(words.join(" "))}`,
    );
  } else if (!argument.isOptional && !words[0]?.trim()) {
    throw new UsageError(`"${program}" needs a ${argument.label}, as in: ${program} ${argument.example}`);
  }
}
