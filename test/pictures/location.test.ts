import { brotliDecompressSync, deflateSync, inflateSync } from "node:zlib";
import test from "ava";
import fc from "fast-check";
import { mayHoldLocation, removeLocation } from "../../lib/pictures/location/index.ts";
import {
  appleKeys,
  box,
  brob,
  chunk,
  COPYRIGHT,
  exif,
  exifSegment,
  extendedXmp,
  gif,
  GPS,
  heif,
  iptc,
  join,
  jpeg,
  jxl,
  KEPT,
  md5,
  mp4,
  number,
  photoshopSegment,
  png,
  rawProfile,
  resource,
  SCAN,
  SECRET,
  segment,
  tiff,
  track,
  webp,
  xmp,
  xmpSegment,
} from "./location-fixtures.ts";

const withExif = (...directories) => jpeg(exifSegment(tiff(directories)));
const withXmp = (attributes, elements = "") => jpeg(xmpSegment(xmp(attributes, elements)));
const withNote = (make, note, ...entries) =>
  withExif([[0x10f, make, 2], COPYRIGHT, [0x8769, [[0x927c, note]]], ...entries]);
const manifest = (text) =>
  segment(0xeb, "JP\0\x01", number(1, 4), box("jumb", box("jumd", "c2pa"), box("cbor", text)));
const xyz = box("udta", box("©xyz", SECRET));
const exifItem = join(number(6, 4), "Exif\0\0", exif());

const IN_PLACE = {
  "big-endian EXIF": jpeg(exifSegment()),
  "little-endian EXIF": jpeg(exifSegment(exif({ little: true }))),
  "EXIF in two segments": jpeg(exifSegment(exif().subarray(0, 30)), exifSegment(exif().subarray(30))),
  "EXIF between two scans": jpeg(SCAN, exifSegment()),
  "the second IFD": withExif([COPYRIGHT], [GPS]),
  "the EXIF IFD": withExif([COPYRIGHT, [0x8769, [GPS]]]),
  "a thumbnail": withExif([COPYRIGHT], [[0x201, jpeg(exifSegment())]]),
  "a second picture": join(jpeg(), jpeg(), jpeg(exifSegment())),
  "the video of a motion photo": join(jpeg(), "MotionPhoto_Data", mp4(xyz)),
  "an XMP attribute": withXmp(`drone-dji:GpsLongtitude = '${SECRET}'`),
  "an XMP element": withXmp("", `<a:GPSLongitude>${SECRET}</a:GPSLongitude >`),
  "an XMP structure": withXmp(
    "",
    `<i:LocationShown><rdf:Bag><rdf:li i:Name="${SECRET}"/></rdf:Bag></i:LocationShown>`,
  ),
  "an XMP keyword": withXmp(
    "",
    `<dc:subject><rdf:Bag><rdf:li>geo:lat=${SECRET}</rdf:li></rdf:Bag></dc:subject>`,
  ),
  "extended XMP": jpeg(extendedXmp(xmp())),
  "an IPTC city": jpeg(photoshopSegment(resource(0x404, iptc()))),
  "an IPTC keyword": jpeg(photoshopSegment(resource(0x404, iptc(25, `geo:lon=${SECRET}`)))),
  "EXIF in a Photoshop resource": jpeg(photoshopSegment(resource(0x422, exif()))),
  "Nikon's maker note": withNote("NIKON", join("Nikon\0\x02\x10\0\0", tiff([[[0x39, `0100${SECRET}`]]]))),
  "an unknown maker note beside a position": withNote("Acme", SECRET, GPS),
  "a C2PA manifest": jpeg(xmpSegment(xmp("")), manifest(`exif:GPSLatitude${SECRET}`)),
  "PNG's EXIF": png(chunk("eXIf", exif())),
  "PNG's XMP": png(chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0", xmp())),
  "WebP's EXIF": webp("EXIF", exif()),
  "WebP's XMP": webp("XMP ", xmp()),
  "GIF's XMP": gif(xmp()),
  TIFF: tiff([
    [
      [0x2bc, xmp()],
      [0x83bb, iptc()],
      [0x14a, [GPS]],
    ],
  ]),
  BigTIFF: exif({ big: true, little: true }),
  PSD: join("8BPS", Buffer.alloc(26), number(resource(0x422, exif()).length, 4), resource(0x422, exif())),
  SVG: join(`<svg><metadata>${xmp()}</metadata></svg>`),
  "HEIF's EXIF": heif("Exif", exifItem),
  "HEIF's XMP": heif("mime", xmp(), 1),
  "JPEG XL's EXIF": jxl(box("Exif", exifItem)),
  "JPEG 2000's IPTC": join(
    box("jP  "),
    box("uuid", Buffer.from("33c7a4d2b81d4723a0baf1a3e097ad38", "hex"), iptc()),
  ),
  "MP4's ©xyz": mp4(xyz),
  "MP4's loci": mp4(box("trak", box("udta", box("loci", SECRET)))),
  "MP4's XMP": mp4(box("udta", box("XMP_", xmp()))),
  "MP4's free space": mp4(box("free", `+12.3456-012.3456/${SECRET}`)),
  "Apple's key": mp4(
    appleKeys([
      ["make", "Acme"],
      ["location.ISO6709", SECRET],
    ]),
  ),
};

for (const [name, file] of Object.entries(IN_PLACE)) {
  test(`removes a location in ${name}, and moves nothing`, (t) => {
    const before = Buffer.from(file);
    const { cleaned, remains } = removeLocation(file);
    t.deepEqual(file, before);
    t.is(remains, undefined);
    t.is(cleaned.length, file.length);
    t.false(cleaned.includes(SECRET.slice(-10)));
    t.true(cleaned.includes(KEPT));
    t.is(cleaned.lastIndexOf(SCAN), file.lastIndexOf(SCAN));
    t.deepEqual(removeLocation(cleaned), {});
  });
}

const blankXmp = xmp(" ".repeat(`e:GPSLatitude="${SECRET}"`.length));
const zippedXmp = (text) =>
  png(chunk("iTXt", "XML:com.adobe.xmp\0\x01\0en\0\0", deflateSync(text, { level: 9 })));
const wide = (text) => jpeg(xmpSegment(Buffer.from(text, "utf16le").swap16()));
const drawing = (photo) =>
  join(`<svg><image href="data:image/jpeg;base64,${photo.toString("base64")}"/></svg>`);

const EXACT = {
  "XMP in UTF-16": [wide(xmp()), wide(blankXmp)],
  "compressed XMP": [zippedXmp(xmp()), zippedXmp(blankXmp)],
  "a photo in Base64": [drawing(jpeg(xmpSegment(xmp()))), drawing(jpeg(xmpSegment(blankXmp)))],
  "ImageMagick's text chunks": [png(chunk("tEXt", "exif:GPSLatitude\0", SECRET)), png()],
  "PNG's C2PA manifest": [png(chunk("caBX", "exif:GPSLatitude")), png()],
};

for (const [name, [file, cleaned]] of Object.entries(EXACT)) {
  test(`removes a location in ${name}`, (t) => t.deepEqual(removeLocation(file), { cleaned }));
}

const PROFILES = {
  exif: join("Exif\0\0", exif()),
  xmp: xmp(),
  iptc: iptc(),
  "8bim": resource(0x404, iptc()),
};

for (const [name, profile] of Object.entries(PROFILES)) {
  test(`removes a location in a raw ${name} profile`, (t) => {
    const { cleaned } = removeLocation(png(rawProfile(name, profile)));
    const text = inflateSync(cleaned.subarray(cleaned.indexOf(`${name}\0\0`) + name.length + 2)).toString();
    const bytes = Buffer.from(text.split("\n").slice(3).join(""), "hex");
    t.deepEqual([bytes.length, bytes.includes(SECRET), bytes.includes(KEPT)], [profile.length, false, true]);
  });
}

test("removes a location in a compressed box of JPEG XL", (t) => {
  const { cleaned } = removeLocation(jxl(brob("xml ", xmp())));
  const packed = cleaned.subarray(cleaned.indexOf("brob") + 8, cleaned.indexOf("jxlc") - 4);
  t.is(brotliDecompressSync(packed).toString(), blankXmp);
  t.deepEqual(cleaned, jxl(box("brob", "xml ", packed)));
});

test("renews the digests of extended XMP and IPTC", (t) => {
  const digest = md5(blankXmp).toString("hex").toUpperCase();
  t.is(removeLocation(IN_PLACE["extended XMP"]).cleaned.toString("latin1").split(digest).length - 1, 3);

  const { cleaned } = removeLocation(
    jpeg(photoshopSegment(resource(0x404, iptc()), resource(0x425, md5(iptc())))),
  );
  const start = cleaned.indexOf("8BIM") + 12;
  t.true(cleaned.includes(md5(cleaned.subarray(start, start + iptc().length))));
});

test("keeps Apple's maker note, which HDR needs", (t) => {
  t.true(removeLocation(withNote("Apple", "Apple iOS headroom", GPS)).cleaned.includes("Apple iOS headroom"));
});

const UNTOUCHED = {
  "an empty file": join(),
  "a GPS IFD with no fix": withExif([
    [
      0x8825,
      [
        [0, "\x02\x03\0\0", 1],
        [2, "\0\0\0\0\0\0\0\x01".repeat(3), 5],
      ],
    ],
  ]),
  "empty XMP fields": withXmp(`p:City="" e:GPSVersionID="2.2"`, "<p:State> </p:State>"),
  "names that only look like places": withXmp(`xmlns:gps="urn:x" e:SubjectLocation="1" i:CiAdrCity="Paris"`),
  "an unknown maker note": withNote("Acme", "settings"),
  "a C2PA manifest": jpeg(manifest("c2pa.actions")),
  "a video with a track of faces": mp4(track("avc1"), track("mebx", "detected-face")),
};

for (const [name, file] of Object.entries(UNTOUCHED)) {
  test(`finds no location in ${name}`, (t) => t.deepEqual(removeLocation(file), {}));
}

const REMAINING = {
  "GoPro's track": [mp4(track("gpmd")), "a GPS track of the video"],
  "Apple's track": [mp4(track("mebx", "com.apple.quicktime.location.ISO6709")), "a GPS track of the video"],
  "a comment": [jpeg(segment(0xfe, "Latitude: 12.34")), "a comment or a device's own data"],
  "an XMP caption": [withXmp(`dc:description="lat=12.34"`), "a comment or a device's own data"],
  "a raw file": [tiff([[GPS, [0x927c, "settings"]]]), "the camera's maker notes"],
  "a GeoTIFF": [tiff([[[0x8482, SECRET]]]), "the map coordinates of a GeoTIFF"],
  Matroska: [join("\x1aE\xdf\xa3LOCATIOND\x87"), "the metadata of a format that cannot be edited"],
  "a broken chunk": [png(chunk("zTXt", "Comment\0\0not deflate")), "data that is damaged"],
  "EXIF that is cut short": [jpeg(exifSegment(exif().subarray(0, 50))), "data that is damaged"],
};

for (const [name, [file, remains]] of Object.entries(REMAINING)) {
  test(`says what may remain in ${name}`, (t) => t.is(removeLocation(file).remains, remains));
}

test("stops at an IFD that points to itself, and at boxes nested without end", (t) => {
  t.deepEqual(removeLocation(join("MM\0*", number(8, 4), number(0, 2), number(8, 4))), {});
  const nested = Array.from({ length: 500 }).reduce((inner) => box("udta", inner), xyz);
  t.is(removeLocation(mp4(nested)).remains, "data that is damaged");
});

test("damaged files never throw, never change, and give the same result each time", (t) => {
  const files = [
    ...Object.values(IN_PLACE),
    zippedXmp(xmp()),
    png(rawProfile("exif", exif())),
    jxl(brob("Exif", exifItem)),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255))), {
    maxLength: 4,
  });
  const property = fc.property(
    fc.constantFrom(...files),
    edits,
    fc.option(fc.nat(400), { freq: 2 }),
    (whole, changes, length) => {
      const file = Buffer.from(whole.subarray(0, length ?? undefined));
      for (const [at, byte] of changes) file[at % file.length] = byte;
      const before = Buffer.from(file);
      t.deepEqual(removeLocation(file), removeLocation(file));
      t.true(file.equals(before));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("knows by its name a file that may hold a location", (t) => {
  const names = ["a.JPG", "b/c.heic", "d.mov", "e.dng", "f.css", "jpg", "g.png.txt"];
  t.deepEqual(names.filter(mayHoldLocation), names.slice(0, 4));
});
