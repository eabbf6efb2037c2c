import type { Token } from "markdown-it";

/** Whether a list such as `1 3-5` holds a line. */
function lineTester(list = ""): (line: number) => boolean {
  const ranges = Array.from(list.matchAll(/(\d+)(?:-(\d+))?/g), ([, from, to = from]) => [
    Number(from),
    Number(to),
  ]);
  return (line) => ranges.some((ends) => line >= Math.min(...ends) && line <= Math.max(...ends));
}

/** Almanac reads Zola's other annotations by itself. This adds `name` and `hide_lines`. */
export function translateFence(fence: Token): void {
  if (!/(?:^|,)\s*(?:name|hide_lines)\s*=/.test(fence.info)) return;
  const words = fence.info.split(",").map((word) => word.trim());
  const take = (key: string): string | undefined => {
    const index = words.findIndex((word) => word.split("=")[0]?.trim() === key);
    return index < 0 ? undefined : words.splice(index, 1)[0]?.replace(/^[^=]*=?\s*/, "");
  };
  const [name, isHidden, isMarked] = [
    take("name"),
    lineTester(take("hide_lines")),
    lineTester(take("hl_lines")),
  ];
  const shown = fence.content
    .split(/(?<=\n)/)
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ line }) => !isHidden(line));
  const marked = shown.flatMap(({ line }, index) => (isMarked(line) ? index + 1 : []));

  if (marked.length > 0) words.push(`hl_lines="${marked.join(" ")}"`);
  if (name) words.push(`title="${name.replaceAll('"', "")}"`);
  fence.info = words.join(",");
  fence.content = shown.map(({ text }) => text).join("");
}
