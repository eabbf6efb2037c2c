import test from "ava";
import { invalidHtml, visibleFaults } from "./audit.ts";
import { useSite } from "./browser.ts";

useSite(test, { files: {}, options: {} });

test("a site with nothing in it says what to do next", async (t) => {
  const { page, errors } = await t.context.open(t, "/");
  t.regex(await page.innerText("main"), /No posts yet.*posts\/.*npx almanac new/s);
  t.deepEqual(await invalidHtml(t.context.site.read("/")), []);
  t.deepEqual(await visibleFaults(page), []);
  t.deepEqual(errors, []);
});
