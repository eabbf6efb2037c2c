import test from "ava";
import { ReadRecorder, readsTheSame } from "../../lib/render/reads.ts";
import { Instant } from "../../lib/text/instant.ts";

const same = (one) => ({ a: one, b: one });

for (const [name, read, before, after, expected] of [
  ["a value that it does not read", (it) => it.a.b, { a: { b: 1, c: 1 } }, { a: { b: 1, c: 2 } }, true],
  ["a value that it reads", (it) => it.a.b, { a: { b: 1 } }, { a: { b: 2 } }, false],
  ["an object that is gone", (it) => it.a?.b, { a: {} }, {}, false],
  ["a key that was missing", (it) => "a" in it, {}, { a: undefined }, false],
  ["a further key", (it) => Object.keys(it), { a: 1 }, { a: 1, b: 1 }, false],
  ["a further item", (it) => it.a.join(), { a: [1] }, { a: [1, 2] }, false],
  ["an item past those that it reads", (it) => it.a[0], { a: [1] }, { a: [1, 2] }, true],
  ["an equal date", (it) => it.a, { a: new Date(0) }, { a: new Date(0) }, true],
  ["a day that is now a moment", (it) => it.a, { a: new Date(0) }, { a: new Instant(0) }, false],
  ["another map", (it) => it.a.size, { a: new Map() }, { a: new Map() }, false],
  ["one object that is now two", (it) => it.a === it.b, same({}), { a: {}, b: {} }, false],
  ["two objects that are now one", (it) => it.a === it.b, { a: {}, b: {} }, same({}), false],
  ["one object in place of another", (it) => it.a === it.b, same({}), same({}), true],
]) {
  test(`a record ${expected ? "holds" : "fails"} after ${name}`, (t) => {
    const [result, record] = new ReadRecorder().record(before, read);
    t.deepEqual(result, read(before));
    t.is(readsTheSame(record, after), expected);
  });
}

test("each record has its own reads of an object that they share", (t) => {
  const recorder = new ReadRecorder();
  const shared = { a: 1, b: 1 };
  const records = ["a", "b", "a"].map((key) => recorder.record({ shared }, (it) => it.shared[key])[1]);
  t.deepEqual(
    records.map((record) => readsTheSame(record, { shared: { a: 2, b: 1 } })),
    [false, true, false],
  );
});

test("code that changes an object gets no record", (t) => {
  const list = [];
  t.deepEqual(
    new ReadRecorder().record({ list }, (it) => it.list.push(1)),
    [1, undefined],
  );
  t.deepEqual(list, [1]);
});

test("code that reads an object which it kept from an earlier run gets no record", (t) => {
  const recorder = new ReadRecorder();
  const [kept] = recorder.record({ shared: { a: 1 } }, (it) => it.shared);
  t.deepEqual(
    recorder.record({}, () => kept.a),
    [1, undefined],
  );
});
