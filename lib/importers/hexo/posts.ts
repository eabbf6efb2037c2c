import path from "node:path";
import { DateTime } from "luxon";
import { statOf } from "../../output/files.ts";
import { notice, warning, type Problem } from "../../problems.ts";
import type { Source } from "../../source/types.ts";
import { textOf } from "../../source/values.ts";
import { decodeUrl } from "../../text/urls.ts";
import type { Data } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { Config } from "./config.ts";
import { clockOf, dateText, momentOf } from "./dates.ts";
import { categoriesOf, tagsOf } from "./terms.ts";
import { feedId, fileNameReader, fillPermalink, urlOf, type PostFacts } from "./urls.ts";

export interface Post extends Pick<PostFacts, "slug" | "date"> {
  source: Source;
  url: string;
  /** Where Hexo may have put it instead, as that depends on the machine that ran it. */
  otherUrls: string[];
}

/** The keys that a file's name cannot set. */
const RESERVED = /^(?:title|hash|(?:i_)?(?:year|month|day))$/;

/** `name` is a path from the source folder. */
export function postReader(config: Config): (name: string, source: Source) => Post {
  const { settings, packages } = config;
  const readName = fileNameReader(settings.new_post_name);
  const isBeforeHexo5 = /^\D*[2-4]\./.test(textOf(packages.hexo) ?? "");

  return (name, source) => {
    const inName = readName(name);
    const extra = Object.entries(inName).filter(([key]) => !RESERVED.test(key));
    const data: Data = { ...source.frontMatter, ...Object.fromEntries(extra) };
    const isDraft = name.startsWith("_drafts/");
    const written = clockOf(data.date, settings.timezone) ?? clockOf(dayIn(inName), settings.timezone);
    const date = written ? momentOf(written, settings.timezone) : createdAt(path.join(config.source, name));
    const facts = { slug: inName.title, date, data };

    const permalink = textOf(data.permalink);
    const usual = permalink ? { path: decodeUrl(permalink), missing: [] } : fillPermalink(settings, facts);
    // `permalink` used to replace only the slug.
    const filled =
      permalink && isBeforeHexo5 ? fillPermalink(settings, { ...facts, slug: permalink }) : usual;
    // A machine whose clock is in UTC, as in most CI, takes the day from that clock.
    const other = permalink ? usual : fillPermalink(settings, { ...facts, date: date.toUTC() });

    const problems = isDraft ? [] : problemsOf(source, filled.missing, written !== undefined);
    const changed = withFrontMatter(source, {
      date: dateText(date),
      tag: undefined,
      tags: tagsOf(data),
      category: undefined,
      categories: categoriesOf(data),
      guid: feedId(settings, filled.path),
      ...(isDraft && { draft: true }),
    });
    return {
      slug: facts.slug,
      date,
      source: { ...changed, problems: [...source.problems, ...problems] },
      url: urlOf(filled.path),
      otherUrls: other.path === filled.path ? [] : [urlOf(other.path)],
    };
  };
}

function dayIn({ year, month, i_month, day, i_day }: Record<string, string>): string {
  return [year, month ?? i_month, day ?? i_day].join("-");
}

function createdAt(file: string): DateTime {
  const stats = statOf(file);
  return DateTime.fromMillis(stats?.birthtimeMs || stats?.mtimeMs || 0, { zone: "utc", locale: "en" });
}

function problemsOf({ file, frontMatter, lineOf }: Source, missing: string[], hasDate: boolean): Problem[] {
  const problems = missing.map((token) => {
    const message = `the permalink pattern has :${token}, which this post does not set, so its slug is used instead. Add "${token}" to its front matter.`;
    return warning("permalink", { file, line: 1 }, message);
  });
  if (!hasDate) {
    const message =
      'this post has no date that can be read. As in Hexo, it gets the day when its file was made, which differs in each copy of the site. Write "date: 2024-01-15".';
    problems.push(warning("date", { file, line: lineOf("date") ?? 1 }, message));
  }
  if (frontMatter.draft === true && frontMatter.published !== false) {
    const message =
      'Hexo publishes a post with "draft: true", but Almanac holds it back. Remove the key to publish it.';
    problems.push(notice("page-key", { file, line: lineOf("draft") }, message));
  }
  return problems;
}
