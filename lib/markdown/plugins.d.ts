// These packages ship no types.

declare module "markdown-it-footnote" {
  import type { PluginSimple } from "markdown-it";
  const footnote: PluginSimple;
  export default footnote;
}

declare module "markdown-it-task-lists" {
  import type { PluginSimple } from "markdown-it";
  const taskLists: PluginSimple;
  export default taskLists;
}

declare module "markdown-it-obsidian-callouts" {
  import type { PluginSimple } from "markdown-it";
  const callouts: PluginSimple;
  export default callouts;
}
