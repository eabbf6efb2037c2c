import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";
import { createSite } from "../support/site.ts";

export const WIDE = { width: 1280, height: 800 };
export const PHONE = { width: 320, height: 640 };

const COMMANDS = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = COMMANDS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = process.env.CHROMIUM || candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its full path.");
  return found;
}

export const launch = () => chromium.launch({ executablePath: findChromium(), args: QUIET });

/** Serves a folder below `prefix`, as a static host would. */
export async function serve(folder, prefix = "/") {
  const server = http.createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname);
    const file = path.join(folder, name.slice(prefix.length), name.endsWith("/") ? "index.html" : "");
    const inside = name.startsWith(prefix) && file.startsWith(folder + path.sep);
    if (!inside || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
      response.writeHead(404).end();
    } else {
      response.writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream" });
      response.end(fs.readFileSync(file));
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Builds and serves a site before a file's tests, and gives them `site` and `open` in `t.context`. */
export function useSite(test, { files, options, prefix = "/" }) {
  test.before(async ({ context }) => {
    context.site = createSite(undefined, files, { options });
    await context.site.build([`--pathprefix=${prefix}`]);
    context.server = await serve(path.join(context.site.dir, "_site"), prefix);
    context.browser = await launch();
    const { origin } = context.server;

    /** `outside` lists requests to other hosts, which are stopped; `errors` lists failures in the page. */
    context.open = async (t, url, settings = {}) => {
      const page = await context.browser.newPage({ viewport: WIDE, ...settings });
      t.teardown(() => page.close());
      page.setDefaultTimeout(20_000);
      const outside = [];
      const errors = [];
      await page.route(
        (address) => address.origin !== origin,
        (route) => {
          outside.push(route.request().url());
          return route.abort();
        },
      );
      page.on("pageerror", (error) => errors.push(error.message));
      page.on(
        "response",
        (response) => response.ok() || errors.push(`${response.status()} ${response.url()}`),
      );
      await page.goto(origin + prefix + url.slice(1));
      return { page, outside, errors };
    };
  });

  test.after.always(async ({ context }) => {
    await context.browser?.close();
    context.server?.close();
    if (context.site) fs.rmSync(context.site.dir, { recursive: true, force: true });
  });
}
