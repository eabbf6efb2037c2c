import test from "ava";
import { Progress } from "../../lib/pipeline/progress.ts";

function stepAt(times, isTTY) {
  const lines = [];
  let now = 0;
  const progress = new Progress(
    { isTTY, write: (text) => lines.push(text.replace("\x1b[2K", "")) },
    () => now,
  );
  for (now of times) progress.step("Rendering page", 4000);
  progress.clear();
  return lines;
}

test("a long build shows its progress now and then, and clears it", (t) => {
  t.deepEqual(stepAt([10, 2000, 2010, 2200], true), [
    "[almanac] Rendering page 2 of 4,000\r",
    "[almanac] Rendering page 4 of 4,000\r",
    "",
  ]);
});

test("a short build shows none, and nor does one with no terminal", (t) => {
  t.deepEqual(stepAt([10, 1900], true), []);
  t.deepEqual(stepAt([10, 9000], false), []);
});
