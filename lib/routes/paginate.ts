import { below } from "../graph/addresses.ts";
import type { Pager, PagerLink } from "../graph/types.ts";

const NEIGHBOURS_EITHER_SIDE = 2;

export interface ListPage<Item> {
  url: string;
  posts: Item[];
  pager: Pager;
}

/** An empty list still has one page. `perPage: 0` puts everything on it. */
export function paginate<Item>(
  items: Item[],
  baseUrl: string,
  perPage: number,
  laterUrl = (list: string, number: number): string => below(list, "page", number),
): ListPage<Item>[] {
  const size = perPage || items.length || 1;
  const total = Math.max(1, Math.ceil(items.length / size));
  const urlOf = (number: number): string => {
    if (number < 1 || number > total) return "";
    return number === 1 ? baseUrl : laterUrl(baseUrl, number);
  };
  return Array.from({ length: total }, (_, index) => {
    const current = index + 1;
    return {
      url: urlOf(current),
      posts: items.slice(index * size, current * size),
      pager: {
        current,
        total,
        perPage,
        totalItems: items.length,
        baseUrl,
        prevUrl: urlOf(current - 1),
        nextUrl: urlOf(current + 1),
        links: linksAround(current, total, urlOf),
      },
    };
  });
}

function linksAround(current: number, total: number, urlOf: (number: number) => string): PagerLink[] {
  const near = Array.from(
    { length: 2 * NEIGHBOURS_EITHER_SIDE + 1 },
    (_, at) => current - NEIGHBOURS_EITHER_SIDE + at,
  );
  const numbers = [...new Set([1, ...near.filter((number) => number > 1 && number < total), total])];
  return numbers.map((number, index) => ({
    number,
    url: urlOf(number),
    current: number === current,
    gapBefore: number - (numbers[index - 1] ?? 0) > 1,
  }));
}
