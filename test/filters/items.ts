/** Frozen all the way down, so that a filter that changes its input throws. */
export function frozen(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export const GO = frozen({ name: "Go", slug: "go", url: "/topics/go/" });
const CPP = { name: "C++", slug: "c-plus-plus", url: "/topics/c-plus-plus/" };

export const ENTRY = frozen({
  ...{ title: "b", url: "/b/", isPost: true, readingTime: 7, summary: "<p>Short</p>" },
  ...{ date: new Date("2023-12-31T23:30Z"), tags: [GO, CPP], meta: { rank: 10, cover: { alt: "Sea" } } },
});

export const ITEM = frozen({
  ...{ url: "/a/", inputPath: "a.md", date: new Date("2024-01-15"), template: {} },
  ...{ content: "<h1>A</h1><p>One</p>", data: { title: "Ä", tags: ["go"], rank: 9, featured: true } },
});

/** An entry, a collection item and two plain objects. */
export const MIXED = frozen([
  ENTRY,
  ITEM,
  { title: "c" },
  { title: "d", date: "2023-05-01", rank: 9, tags: [] },
]);

export const titles = (list) => list.map((item) => item.title ?? item.data.title).join("");
