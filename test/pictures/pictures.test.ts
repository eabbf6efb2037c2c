import { crc32 } from "node:zlib";
import test from "ava";
import sharp from "sharp";
import { withCaptions } from "../../lib/pictures/captions.ts";
import { inspectPicture } from "../../lib/pictures/picture.ts";
import { resize, widthsFor } from "../../lib/pictures/resize.ts";
import { withResponsiveImages } from "../../lib/pictures/responsive.ts";
import { canvas, imagesIn, phonePhoto } from "../support/pictures.ts";

for (const [width, height, frames, shown, expected] of [
  [4000, 3000, 1, 624, [320, 640, 960, 1248]],
  [1000, 500, 1, 624, [320, 640, 1000]],
  [500, 500, 1, 500, [256, 500]],
  [16, 16, 1, 16, [16]],
  [4000, 3000, 1, 100, [128, 224]],
  [2000, 1000, 30, 624, [960]],
  [1000, 20_000, 1, 624, [320, 640, 819]],
  [700, 40_000, 1, 624, []],
]) {
  test(`widths of ${width}x${height}x${frames}, shown at ${shown}`, (t) => {
    t.deepEqual(widthsFor({ width, height, frames }, shown), expected);
  });
}

const find = (src) =>
  src === "/a.jpg"
    ? { width: 2000, height: 1000, copiesFor: (shown) => [{ href: "/b.webp", width: shown }] }
    : undefined;
const adapt = (html) => withResponsiveImages(html, { column: 624, find });

for (const [written, expected] of [
  ['src="/a.jpg"', { width: "2000", height: "1000", srcset: "/b.webp 624w" }],
  ['src="/a.jpg" width="300"', { height: "150", srcset: "/b.webp 300w", sizes: "300px" }],
  ['src="/a.jpg" height="50"', { width: "100", srcset: "/b.webp 100w" }],
  ['src="/a.jpg" width="10" height="90"', { width: "10", height: "90" }],
  ['src="/a.jpg" width="50%"', { height: undefined, srcset: "/b.webp 624w" }],
  ['src="/a.jpg" style="height:2em"', { width: undefined, height: undefined }],
  ['src="/a.jpg" srcset="/own.jpg 2x"', { width: "2000", srcset: "/own.jpg 2x", sizes: undefined }],
  ['src="/a.svg"', { width: undefined, srcset: undefined }],
]) {
  test(`<img ${written}>`, async (t) => t.like(imagesIn(await adapt(`<img ${written}>`))[0], expected));
}

for (const [html, expected] of [
  [
    '<img id="logo"><main><img id="a"><img id="b"></main><img id="c">',
    [undefined, undefined, "lazy", "lazy"],
  ],
  [`<main><p>${"word ".repeat(500)}</p><img id="a"></main>`, ["lazy"]],
  ['<img class="cover" loading="lazy"><img class="cover" loading="lazy">', [undefined, "lazy"]],
  ['<img loading="lazy"><img loading="eager">', ["lazy", "eager"]],
]) {
  test(`loading in ${html.slice(0, 70)}`, async (t) => {
    t.deepEqual(
      imagesIn(await adapt(html)).map(({ loading }) => loading),
      expected,
    );
  });
}

test("other HTML stays as it is", async (t) => {
  const html = '<picture><img src="/a.jpg"/></picture><!-- <img src="/a.jpg"> --><script>"<img>"</script>';
  t.is(await adapt(html), html);
  t.is(await adapt("<img alt=a><IMG src=/b/>"), '<img alt=a><IMG src=/b/ loading="lazy">');
});

for (const [html, expected] of [
  ['<p><img src="a" title="&lt;b&gt;"></p>', "<figure>IMG<figcaption>&lt;b&gt;</figcaption></figure>"],
  [
    '<p id="^x"><a href="b"><img src="a" title="T"></a></p>',
    '<figure id="^x"><a href="b">IMG</a><figcaption>T</figcaption></figure>',
  ],
  ['<p>See <img src="a" title="T"></p>', "<p>See IMG</p>"],
  ['<p><img src="a" data-title="T"></p>', "<p>IMG</p>"],
  ['<p><img src="a" title="T"><img src="b"></p>', "<p>IMGIMG</p>"],
]) {
  test(`caption of ${html}`, (t) => t.is(withCaptions(html).replace(/<img[^>]*>/g, "IMG"), expected));
}

const copyOf = async (bytes, width) => sharp(await resize(bytes, await inspectPicture(bytes), width));
const firstPixel = async (image) => [...(await image.raw().toBuffer()).subarray(0, 3)];

test("a copy is upright, and has no metadata", async (t) => {
  const photo = await phonePhoto(400, 300);
  t.like(await inspectPicture(photo), { width: 300, height: 400 });
  const copy = await (await copyOf(photo, 150)).metadata();
  t.like(copy, { format: "webp", width: 150, height: 200, exif: undefined, xmp: undefined });
});

test("a copy keeps transparency and animation", async (t) => {
  const clear = await copyOf(await canvas(40, 40, "#ff000040").png().toBuffer(), 20);
  t.is((await clear.raw().toBuffer())[3], 0x40);
  const frames = await Promise.all(["#f00", "#00f"].map((color) => canvas(40, 20, color).png().toBuffer()));
  const gif = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [100, 300], loop: 2 })
    .toBuffer();
  t.like(await inspectPicture(gif), { width: 40, height: 20, frames: 2 });
  t.like(await (await copyOf(gif, 20)).metadata(), { pages: 2, height: 10, delay: [100, 300], loop: 2 });
});

for (const profile of ["p3", "cmyk"]) {
  test(`a copy keeps the colours of a ${profile} picture`, async (t) => {
    const image = canvas(40, 40, "#c04030").withIccProfile(profile);
    const bytes = await (profile === "cmyk" ? image.toColourspace("cmyk") : image).jpeg().toBuffer();
    const [before, after] = [await firstPixel(sharp(bytes)), await firstPixel(await copyOf(bytes, 20))];
    t.true(
      before.every((value, index) => Math.abs(value - after[index]) < 6),
      `${before} ${after}`,
    );
  });
}

test("an animated PNG is not resized", async (t) => {
  const png = await canvas(8, 8).png().toBuffer();
  const chunk = Buffer.from("00000008" + "6163544c" + "00000002" + "00000000" + "00000000", "hex");
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 16)), 16);
  t.true((await inspectPicture(png)).canResize);
  t.false((await inspectPicture(Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]))).canResize);
});
