import test from "ava";
import fc from "fast-check";

export function holds(title, arbitraries, predicate) {
  test(title, (t) => {
    t.notThrows(() => fc.assert(fc.property(...arbitraries, predicate), { seed: 7, numRuns: 400 }));
  });
}

/** Random text rarely forms syntax, so it is mixed with pieces that do, given with `¦` between them. */
export function textFrom(pieces, minLength = 0, maxLength = 24) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces.split("¦")), weight: 8 },
    { arbitrary: fc.string({ unit: "binary", minLength: 1, maxLength: 3 }), weight: 1 },
  );
  return fc.array(piece, { minLength, maxLength, size: "max" }).map((parts) => parts.join(""));
}

const segmenter = new Intl.Segmenter("en");

export const graphemesOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
