export const FLAGS = {
  json: { type: "boolean", about: "Print the problems as JSON" },
  notices: { type: "boolean", about: "Include notices in the JSON" },
  against: {
    type: "string",
    value: "PATH",
    about: "Compare with an old site's output folder or sitemap, and list what is lost",
  },
  from: { type: "string", value: "NAME", about: "The old generator: hugo, jekyll, hexo, zola or obsidian" },
  config: {
    type: "string",
    value: "FILE",
    about: "The Eleventy config file, if it does not have a default name",
  },
  input: { type: "string", value: "DIR", about: "The input folder (overrides the config file)" },
  pathprefix: { type: "string", value: "PATH", about: "The path under which the site is published" },
  help: { type: "boolean", short: "h", about: "Show this help" },
  version: { type: "boolean", short: "v", about: "Show Almanac's version" },
} as const;

export type FlagName = keyof typeof FLAGS;
export type Flags = { [Name in FlagName]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : true };
