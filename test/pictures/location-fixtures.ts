import { createHash } from "node:crypto";
import { brotliCompressSync, crc32, deflateSync } from "node:zlib";

/** Every made-up location holds this text, so one search shows whether any is left. It is as long as a GPS coordinate. */
export const SECRET = "Nowhere-in-particular-24";
export const KEPT = "Copyright Ada";

export const join = (...parts) =>
  Buffer.concat(parts.flat().map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part)));

export function number(value, size, littleEndian = false) {
  const bytes = Buffer.from(value.toString(16).padStart(2 * size, "0"), "hex");
  return littleEndian ? bytes.reverse() : bytes;
}

/** A directory is a list of [tag, value, type]. A value that is itself a list is a directory that the tag points to. */
export function tiff(directories, { little = false, big = false } = {}) {
  const word = big ? 8 : 4;
  const n = (value, size) => number(value, size, little);
  const blocks = [];
  let end = 2 * word;
  const store = (bytes) => (blocks.push(bytes), (end += bytes.length) - bytes.length);
  const row = ([tag, value, type = 7]) => {
    if (Array.isArray(value))
      return join(n(tag, 2), n(big ? 16 : 4, 2), n(1, word), n(write(value, 0), word));
    const bytes = join(value);
    const field = bytes.length > word ? n(store(bytes), word) : Buffer.concat([bytes], word);
    return join(n(tag, 2), n(type, 2), n(bytes.length / (type === 5 ? 8 : 1), word), field);
  };
  const write = (entries, next) =>
    store(join(n(entries.length, big ? 8 : 2), entries.map(row), n(next, word)));
  const first = directories.reduceRight((next, entries) => write(entries, next), 0);
  return join(little ? "II" : "MM", big ? [n(43, 2), n(8, 2), n(0, 2)] : n(42, 2), n(first, word), blocks);
}

export const COPYRIGHT = [0x8298, KEPT, 2];
export const GPS = [0x8825, [[2, SECRET, 5]]];
export const exif = (options?) => tiff([[COPYRIGHT, GPS]], options);

export const xmp = (attributes = `e:GPSLatitude="${SECRET}"`, elements = "") =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF><rdf:Description ${attributes}>${elements}` +
  `<dc:rights>${KEPT}</dc:rights></rdf:Description></rdf:RDF></x:xmpmeta>`;

const dataset = (id, text) => join("\x1c\x02", number(id, 1), number(text.length, 2), text);
export const iptc = (id = 90, text = SECRET) => join(dataset(id, text), dataset(116, KEPT));
export const resource = (id, data) =>
  join("8BIM", number(id, 2), "\0\0", number(data.length, 4), data, Buffer.alloc(data.length % 2));

export const segment = (marker, ...data) =>
  join("\xff", number(marker, 1), number(join(...data).length + 2, 2), ...data);
export const SCAN = join(segment(0xda, "\x01\x01\0\0\x3f\0"), "pix\xff\0els\xff\xd0");
export const jpeg = (...segments) => join("\xff\xd8", ...segments, segment(0xdb, "table"), SCAN, "\xff\xd9");
export const exifSegment = (data = exif()) => segment(0xe1, "Exif\0\0", data);
export const xmpSegment = (text) => segment(0xe1, "http://ns.adobe.com/xap/1.0/\0", text);
export const photoshopSegment = (...data) => segment(0xed, "Photoshop 3.0\0", ...data);
export const md5 = (data) => createHash("md5").update(data).digest();

/** Cut in the middle of the secret, and stored in the wrong order. */
export function extendedXmp(text) {
  const digest = md5(text).toString("hex").toUpperCase();
  const part = (start, end?) =>
    segment(
      0xe1,
      "http://ns.adobe.com/xmp/extension/\0",
      digest,
      number(text.length, 4),
      number(start, 4),
      text.slice(start, end),
    );
  const cut = text.indexOf("GPSLatitude") + 4;
  return join(xmpSegment(xmp(`n:HasExtendedXMP="${digest}"`)), part(cut), part(0, cut));
}

export const chunk = (type, ...data) =>
  join(number(join(...data).length, 4), type, ...data, number(crc32(join(type, ...data)), 4));
export const png = (...chunks) =>
  join(
    "\x89PNG\r\n\x1a\n",
    chunk("IHDR", number(1, 4), number(1, 4), "\x08\0\0\0\0"),
    chunk("IDAT", deflateSync(Buffer.alloc(2))),
    ...chunks,
    chunk("IEND"),
  );
export const rawProfile = (name, data) =>
  chunk(
    "zTXt",
    `Raw profile type ${name}\0\0`,
    deflateSync(
      `\n${name}\n${String(data.length).padStart(8)}\n${join(data)
        .toString("hex")
        .replace(/.{1,72}/g, "$&\n")}`,
    ),
  );

const riff = (type, data) => join(type, number(data.length, 4, true), data, Buffer.alloc(data.length % 2));
export const webp = (type, data) => riff("RIFF", join("WEBP", riff("VP8L", "pixel"), riff(type, data)));

export const gif = (text) =>
  join(
    "GIF89a\x01\0\x01\0\x80\0\0\0\0\0\xff\xff\xff",
    ",\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0",
    "!\xff\x0bXMP DataXMP",
    text,
    Buffer.from([1, ...Array.from({ length: 256 }, (_, i) => 255 - i), 0]),
    ";",
  );

export const box = (type, ...data) => join(number(join(...data).length + 8, 4), type, ...data);
export const mp4 = (...boxes) =>
  join(
    box("ftyp", "isom\0\0\0\0"),
    box("mdat", "frames"),
    box("moov", box("udta", box("cprt", KEPT)), ...boxes),
  );
export const track = (format, description = "") =>
  box("trak", box("mdia", box("minf", box("stbl", box("stsd", number(1, 8), box(format, description))))));
export const appleKeys = (values) =>
  box(
    "meta",
    box("hdlr", "mdta"),
    box(
      "keys",
      number(values.length, 8),
      values.map(([key]) => box("mdta", `com.apple.quicktime.${key}`)),
    ),
    box(
      "ilst",
      values.map(([, value], i) => box(number(i + 1, 4), box("data", number(1, 4), number(0, 4), value))),
    ),
  );

/** One item in two extents, in the media data (method 0) or in the `meta` box (method 1). */
export function heif(type, item, method = 0) {
  const head = join(box("ftyp", "heic\0\0\0\0"), box("mdat", method === 0 ? item : ""));
  const entry = box(
    "infe",
    "\x02\0\0\0",
    number(1, 2),
    "\0\0",
    type,
    "\0",
    type === "mime" ? "application/rdf+xml\0" : "",
  );
  const start = method === 0 ? 24 : 0;
  const extents = [start, 9, start + 9, item.length - 9].map((value) => number(value, 4));
  const location = box(
    "iloc",
    "\x01\0\0\0\x44\0",
    [1, 1, method, 0, 2].map((value) => number(value, 2)),
    extents,
  );
  return join(
    head,
    box(
      "meta",
      number(0, 4),
      box("iinf", number(1, 6), entry),
      location,
      box("idat", method === 1 ? item : ""),
    ),
  );
}

export const jxl = (...boxes) =>
  join(box("JXL ", "\r\n\x87\n"), box("ftyp", "jxl "), ...boxes, box("jxlc", "pixels"));
export const brob = (type, data) => box("brob", type, brotliCompressSync(join(data)));
