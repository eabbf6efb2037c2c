import { booleanOf } from "../../source/hiding-keys.ts";
import { itemsOf, textOf } from "../../source/values.ts";
import { recordOf, valueAt, type Data } from "../data.ts";
import type { Settings } from "./config.ts";
import { tagsOf } from "./terms.ts";

/** Almanac's front matter for a page that a well-known plugin or theme hides. Almanac reads `password` itself. */
export function hidingKeys(data: Data, settings: Settings): Data {
  const pluginKey = textOf(valueAt(settings, "hide_posts.filter")) ?? "hidden";
  const shownKey = listsHiddenPosts(settings) ? pluginKey : undefined;
  // Those of Fluid and hexo-generator-indexed, hexo-sage-posts, and hexo-hide-posts.
  const keys = ["hide", "sage", pluginKey].filter((key) => key !== shownKey);
  return {
    ...(shownKey === "hidden" && { hidden: undefined }),
    ...(keys.some((key) => booleanOf(data[key])) && { unlisted: true }),
    ...(isEncrypted(data, recordOf(settings.encrypt)) && { private: true }),
  };
}

/** The generators that hexo-hide-posts lets see a hidden post. */
export function listsWithHiddenPosts({ hide_posts }: Settings): unknown[] {
  const { allowlist_generators, public_generators } = recordOf(hide_posts);
  return itemsOf(allowlist_generators ?? public_generators);
}

/** Almanac lists a post everywhere or nowhere. One that only the home page lacked is no secret. */
export function listsHiddenPosts(settings: Settings): boolean {
  const lists = listsWithHiddenPosts(settings);
  return ["tag", "category", "archive", "feed"].every((name) => lists.includes(name));
}

/** hexo-blog-encrypt also takes passwords from the config, by tag or by title. hexo-encrypt has keys of its own. */
function isEncrypted(data: Data, { tags, blogs }: Data): boolean {
  if (booleanOf(data.encrypt) || textOf(data.enc_pwd)) return true;
  const names = (list: unknown, key: string): unknown[] =>
    itemsOf(list).map((item) => textOf(recordOf(item)[key]));
  const lockedTags = data.password === "" ? [] : names(tags, "name");
  return (
    tagsOf(data).some((tag) => lockedTags.includes(tag)) ||
    names(blogs, "title").includes(textOf(data.title) ?? "")
  );
}
