import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

/** Runs `plugin` after every other, wherever `addPlugin` stands, so that it sees all that the site has set. */
export function afterOtherPlugins(config: EleventyConfig, plugin: () => Promise<void>): void {
  internal<object[]>(config, "plugins").push({ plugin, options: {}, pluginNamespace: "" });
}
