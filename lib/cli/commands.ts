import type { FlagName, Flags } from "./flags.ts";

export interface Command {
  name: string;
  summary: string;
  details: string;
  argument?: { label: string; example: string; isOptional?: boolean };
  flags: FlagName[];
  /** For the help of a command that takes no argument. */
  example?: string;
  /** `argument` is empty when none was given. */
  run(argument: string, flags: Flags): Promise<void>;
}

const SITE_FLAGS: FlagName[] = ["config", "input", "pathprefix"];

// Each command loads its own code, so that help and mistakes are answered at once.
export const COMMANDS: Command[] = [
  {
    name: "init",
    summary: "Create a new site from the starter site",
    details: "The folder must be new or empty. The new site uses the same Almanac package as this command.",
    argument: { label: "DIR", example: "blog" },
    flags: [],
    run: async (folder) => (await import("./init.ts")).init(folder),
  },
  {
    name: "new",
    summary: "Create a draft post dated today, and print its path",
    details: "The draft goes in the posts folder. If _theme/archetypes/post.md exists, it is the template.",
    argument: { label: "TITLE", example: '"A walk at low tide"' },
    flags: SITE_FLAGS,
    run: async (title, flags) => (await import("./new.ts")).newPost(title, flags),
  },
  {
    name: "eject",
    summary: "Copy a theme file into _theme/, or list the files",
    details: "The site then uses the copy instead of the theme's file. To undo this, delete the copy.",
    argument: { label: "FILE", example: "partials/nav.njk", isOptional: true },
    flags: SITE_FLAGS,
    run: async (name, flags) => (await import("./eject.ts")).eject(name, flags),
  },
  {
    name: "check",
    summary: "Report every problem in the site, and write nothing",
    details: "Exits with 1 if there is an error or a warning. Set ALMANAC_DRAFTS=1 to check drafts too.",
    flags: ["json", "notices", "against", ...SITE_FLAGS],
    example: "--json",
    run: async (_none, flags) => (await import("./check.ts")).check(flags),
  },
  {
    name: "migrate",
    summary: "Set up a site that was written for another generator",
    details: "Run it in that site's folder. It lists what cannot be migrated, and changes no content.",
    flags: ["from", "input"],
    example: "--from=hugo",
    run: async (_none, flags) => (await import("./migrate/index.ts")).migrate(flags),
  },
];
