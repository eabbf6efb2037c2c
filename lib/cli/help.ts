import { COMMANDS, type Command } from "./commands.ts";
import { FLAGS, type FlagName } from "./flags.ts";

export function helpFor(command: Command | undefined): string {
  const paragraphs = command
    ? [
        `Usage: almanac ${usageOf(command)} [options]`,
        `${command.summary}.\n${command.details}`,
        optionTable([...command.flags, "help"]),
        `Example: almanac ${command.name} ${command.argument?.example ?? command.example}`,
      ]
    : [
        "Usage: almanac COMMAND [options]",
        table(
          "Commands",
          COMMANDS.map((command) => [usageOf(command), command.summary]),
        ),
        optionTable(["help", "version"]),
        'No command overwrites a file. For help with a command, run "almanac COMMAND --help".',
      ];
  return paragraphs.join("\n\n");
}

function usageOf({ name, argument }: Command): string {
  if (!argument) return name;
  return argument.isOptional ? `${name} [${argument.label}]` : `${name} ${argument.label}`;
}

function optionTable(names: FlagName[]): string {
  const rows = names.map((name): [string, string] => {
    const flag = FLAGS[name];
    const short = "short" in flag ? `-${flag.short}, ` : "";
    return [`${short}--${name}${"value" in flag ? `=${flag.value}` : ""}`, flag.about];
  });
  return table("Options", rows);
}

function table(heading: string, rows: [term: string, meaning: string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${heading}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join("\n");
}
