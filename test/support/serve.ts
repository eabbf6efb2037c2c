import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { eleventyCommand, QUICK_FLAGS } from "./site.ts";

const PATIENCE_MS = 60_000;

/** Resolves to whether the condition came true. The limit only ends a test that has failed. */
export async function eventually(condition, everyMs = 100) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(everyMs)) {
    if (await condition()) return true;
  }
  return false;
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs `eleventy --serve` in a site until the test ends. */
export async function serveSite(t, site, args = [], flags = QUICK_FLAGS) {
  const preload = `--import=${new URL("loopback.js", import.meta.url)}`;
  const command = [...flags, preload, eleventyCommand, "--serve", `--port=${await freePort()}`, ...args];
  const child = spawn(process.execPath, command, { cwd: site.dir });
  const exited = once(child, "exit");
  t.teardown(() => (child.kill("SIGINT"), exited));

  const server = { log: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => (server.log += stripVTControlCharacters(String(chunk))));
  }
  const port = () => /Server at http:\/\/[^/]+:(\d+)/.exec(server.log)?.[1];
  await eventually(() => port() || child.exitCode !== null);
  if (!port()) throw new Error(server.log);

  // The watcher says that it is ready before it has seen every folder. After one rebuild it has.
  await eventually(async () => {
    site.write({ "package.json": '{"type":"module"}' });
    await sleep(500);
    return server.log.includes("File changed");
  });
  await eventually(() => /Watching|Waiting/.test(server.log.slice(server.log.lastIndexOf("File changed"))));

  server.origin = `http://127.0.0.1:${port()}`;
  return server;
}
