export const SEED = Number(process.env.SEED ?? 20240229);

export function randomFrom(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return { below, pick: (list) => list[below(list.length)] };
}
