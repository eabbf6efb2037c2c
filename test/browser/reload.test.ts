import test from "ava";
import { eventually, serveSite } from "../support/serve.ts";
import { createSite } from "../support/site.ts";
import { launch } from "./browser.ts";

test("under --serve, an open page follows an edit and a deletion, and search works", async (t) => {
  const site = createSite(t, {
    "posts/2024-01-01-a.md": "# Kept\n\nBefore.",
    "posts/2024-01-02-b.md": "# Doomed",
  });
  const { origin } = await serveSite(t, site);
  const browser = await launch();
  t.teardown(() => browser.close());

  const page = await browser.newPage();
  const connected = page.waitForEvent("websocket").then((socket) => socket.waitForEvent("framereceived"));
  await page.goto(origin);
  await connected;

  site.write({ "posts/2024-01-01-a.md": "# Kept\n\nAfterwards." });
  await page.getByText("Afterwards.").waitFor();
  site.write({ "posts/2024-01-02-b.md": null });
  await page.getByText("Doomed").waitFor({ state: "detached" });
  t.notRegex(await page.content(), /Before\./);

  await eventually(
    () =>
      site.has("/almanac/search/pagefind-entry.json") &&
      site.read("/almanac/search/pagefind-entry.json").includes('"page_count":1'),
  );
  await page.goto(`${origin}/search/?q=afterwards`);
  t.is(await page.locator("main").getByRole("link", { name: "Kept" }).getAttribute("href"), "/posts/a/");
});
