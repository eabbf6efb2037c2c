import sharp from "sharp";

export const LATITUDE = "51/1 30/1 3230/100";

/** A plain picture, to be finished with a format. */
export function canvas(width, height, background = "#c33") {
  return sharp({ create: { width, height, channels: background.length > 7 ? 4 : 3, background } });
}

/** A JPEG with a made-up position, as a phone that is held upright stores it. */
export function phonePhoto(width = 1600, height = 1200, background = "#c33") {
  return canvas(width, height, background)
    .withExif({ IFD0: { Copyright: "Ann" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: LATITUDE } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}

/** Whether a file holds the seconds of that position, as EXIF stores them. */
export function hasPosition(file) {
  const bytes = Buffer.from(file, "latin1");
  return ["9e0c000064000000", "00000c9e00000064"].some((hex) => bytes.includes(Buffer.from(hex, "hex")));
}

/** The attributes of each `<img>`. */
export function imagesIn(html) {
  return [...html.matchAll(/<img [^>]*>/g)].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/([\w:-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])),
  );
}

export function candidatesOf({ srcset = "" }) {
  return [...srcset.matchAll(/(\S+) (\d+)w/g)].map(([, url, width]) => ({ url, width: Number(width) }));
}
