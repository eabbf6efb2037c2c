import { inspect } from "node:util";
import test from "ava";

const show = (values) =>
  inspect(values, { breakLength: Infinity, maxStringLength: 90, depth: 1, compact: true });

/** One test for each row: the arguments, then the result. */
export function table(name, run, rows) {
  rows.forEach((row, index) => {
    const args = row.slice(0, -1);
    test(`${name} ${index + 1}: ${show(args).slice(2, -2).slice(0, 120)}`, (t) => {
      t.deepEqual(run(...args), row.at(-1));
    });
  });
}
