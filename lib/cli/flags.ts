export const FLAGS = {
  json: { type: "boolean", about: "Print the problems as JSON" },
  notices: { type: "boolean", about: "Include notices in the JSON" },
  against: {
    type: "string",
    value: "PATH",
    about: "List what is lost of an old site: its output folder or sitemap",
  },
  from: { type: "string", value: "NAME", about: "The old generator: hugo, jekyll, hexo, zola or obsidian" },
  config: { type: "string", value: "FILE", about: "The Eleventy config, if it has no usual name" },
  input: { type: "string", value: "DIR", about: "The input folder, in place of the config's" },
  pathprefix: { type: "string", value: "PATH", about: "The path under which the site is published" },
  help: { type: "boolean", short: "h", about: "Show this help" },
  version: { type: "boolean", short: "v", about: "Show Almanac's version" },
} as const;

export type FlagName = keyof typeof FLAGS;
export type Flags = { [Name in FlagName]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : true };
