import { setTimeout as sleep } from "node:timers/promises";
import test from "ava";
import sharp from "sharp";
import { randomFrom } from "../support/random.ts";
import { page as post } from "../support/site.ts";
import { useSite } from "./browser.ts";

// Enlarged noise has about as much detail as a photo of leaves.
const { below } = randomFrom(1);
const noise = Buffer.from(Array.from({ length: 120 * 90 * 3 }, () => below(256)));
const photo = await sharp(noise, { raw: { width: 120, height: 90, channels: 3 } })
  .resize(4000, 3000)
  .jpeg({ quality: 92 })
  .toBuffer();

useSite(test, {
  files: {
    "posts/2024-01-01-a.md": post({ title: "A", cover: "a.jpg" }, "Before.\n\n![A](a.jpg)\n\nAfter."),
    "posts/a.jpg": photo,
  },
  options: { pages: { search: false } },
});

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3 };

test("with a large photo as a cover, the home page weighs under 100 kB on a phone", async (t) => {
  const { page } = await t.context.open(t, "/", PHONE);
  const sizes = await page.evaluate(() =>
    performance.getEntries().flatMap(({ name, decodedBodySize: size }) => (size ? { name, size } : [])),
  );
  t.true(photo.length > 1_000_000);
  t.true(sizes.some(({ name }) => name.endsWith("-640.webp")));
  t.true(sizes.reduce((sum, { size }) => sum + size, 0) < 100_000, JSON.stringify(sizes));
});

test("the text does not move when pictures come late, and they keep their shape", async (t) => {
  const { page } = await t.context.open(t, "/", PHONE);
  await page.route("**/*.webp", (route) => sleep(300).then(() => route.continue()));
  await page.goto(new URL("/posts/a/", page.url()).href, { waitUntil: "networkidle" });
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  t.true(shift < 0.02, String(shift));
  const { width, height } = await page.locator(".prose img").boundingBox();
  t.deepEqual([width, Math.round(height)], [350, 263]);
});
