import fs from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { reasonOf } from "../pipeline/pictures/files.ts";
import type { MadePictures } from "../pipeline/pictures/made-pictures.ts";
import type { EleventyConfig } from "./types.ts";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => Promise<void>;
type Source = () => MadePictures | undefined;

/** By output folder. Eleventy restarts its server when an option changes, so a new config gets the same middleware. */
const servers = new Map<string, { middleware: Middleware; source: Source }>();

/** Whether Eleventy's own server is about to run. Another may not take middleware. */
export function canServePictures(config: EleventyConfig): boolean {
  return process.env.ELEVENTY_RUN_MODE === "serve" && !config.serverOptions?.module;
}

/** Has the server make each picture when a browser first asks for it. */
export function servePictures(config: EleventyConfig, source: Source): void {
  const output = path.resolve(config.directories.output);
  const middleware: Middleware =
    servers.get(output)?.middleware ??
    (async (request, response, next) => {
      const name = /almanac\/pictures\/[^/?]+/.exec(request.url ?? "")?.[0] ?? "";
      const making = servers.get(output)?.source()?.get(name);
      const copy = await making?.catch((cause) => console.warn(`[almanac] ${name}: ${reasonOf(cause)}.`));
      if (!copy) return next();
      response.setHeader("Content-Type", `image/${path.extname(name).slice(1)}`);
      response.end("from" in copy ? await fs.promises.readFile(copy.from) : copy.text);
    });
  servers.set(output, { middleware, source });
  config.setServerOptions({ middleware: [middleware] });
}
