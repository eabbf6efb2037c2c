import { countOf } from "../../checks/report.ts";

const NOUNS = {
  "lost-url": "URL",
  "lost-feed": "feed",
  "lost-feed-id": "feed item id",
  "lost-heading": "heading id",
};

/** Something that works on the old site, and would not on the new one. */
export interface Loss {
  kind: keyof typeof NOUNS;
  /** A path from the host, with `#id` for a heading. For a feed's item, its id. */
  url: string;
  /** The nearest match on the new site, in the same form as `url`. */
  nearest: string | undefined;
  message: string;
}

/** How many of each kind the old site has. A sitemap has only URLs. */
export type Compared = Partial<Record<Loss["kind"], number>>;

/** `fault` completes a sentence about `url`. */
export function loss(kind: Loss["kind"], url: string, fault: string, nearest: string | undefined): Loss {
  return { kind, url, nearest, message: `${url} ${fault}.${nearest ? ` Nearest: ${nearest}` : ""}` };
}

const ADVICE: Record<Loss["kind"], string> = {
  "lost-url": `To keep a page's old URL, add it to "aliases" in its front matter. To keep a file, copy it to the output.`,
  "lost-feed": "A feed reader does not follow a redirect page, so each needs a real feed at its URL.",
  "lost-feed-id": `Subscribers would get these items again. To keep an id, set it as "guid" in the post's front matter.`,
  "lost-heading": `To keep an id, write it after the heading, as in "## Title {#id}".`,
};

export function formatLosses(losses: Loss[], compared: Compared): string {
  const kinds = Object.keys(compared) as Loss["kind"][];
  const total = (kind: Loss["kind"]): string => countOf(compared[kind] ?? 0, NOUNS[kind]);
  const sections = kinds.flatMap((kind) => {
    const lines = losses.filter((loss) => loss.kind === kind).map(({ message }) => `  ${message}`);
    const heading = `${lines.length.toLocaleString("en")} of ${total(kind)} would be lost:`;
    return lines.length > 0 ? [[heading, ...lines, ADVICE[kind]].join("\n")] : [];
  });
  const list = new Intl.ListFormat("en-GB").format(kinds.map(total));
  const outcome =
    losses.length > 0 ? `${losses.length.toLocaleString("en")} would be lost` : "Nothing is lost";
  const limit =
    "lost-feed" in compared ? "" : " To compare feeds and heading ids too, name the old output folder.";
  return [...sections, `Almanac compared ${list}. ${outcome}.${limit}`].join("\n\n");
}
