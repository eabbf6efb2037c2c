import path from "node:path";
import test from "ava";
import { findPostsFolder } from "../../lib/cli/posts-folder.ts";
import { createSite } from "../support/site.ts";

const DEFAULTS = { posts: ["posts", "_posts", "post", "blog"], languages: ["en", "ja"] };

for (const [files, expected, settings] of [
  [[], "posts"],
  [["blog/a.md"], "blog"],
  [["Posts/a.md"], "Posts"],
  [["blog/a.md", "posts/a.md"], "posts"],
  [["blog/a.md", "posts/picture.png"], "blog"],
  [["post/.gitkeep"], "post"],
  [["posts/2024/a.md"], "posts"],
  [["content/post/a.md"], "content/post"],
  [["content/about.md"], "content/posts"],
  [["en/posts/a.md", "ja/posts/a.md"], "en/posts"],
  [["content/en/blog/a.md", "content/ja/posts/a.md"], "content/en/blog"],
  [["ja/posts/a.md"], "posts"],
  [["en/about.md"], "en/posts"],
  [["source/_posts/a.md"], "source/_posts"],
  [["_posts/a.md", "Travel/_posts/a.md"], "_posts"],
  [["_drafts/a.md", "docs/posts/a.md"], "posts"],
  [["_site/_posts/a.md", "lib/node_modules/x/_posts/a.md"], "posts"],
  [["posts/a.md", "my/notes/a.md"], "my/notes", { posts: ["./my/notes/"] }],
  [["content/about.md"], "content/notes", { posts: ["content/notes"] }],
  [["a.md", "posts/a.md"], ".", { posts: ["."] }],
  [["en/a.md", "ja/a.md"], "en", { posts: ["."] }],
]) {
  test(`[${files}] with posts in ${settings?.posts ?? "the usual folders"} gives ${expected}`, (t) => {
    const { dir } = createSite(t, Object.fromEntries(files.map((file) => [file, ""])));
    t.is(
      findPostsFolder({ input: dir, output: path.join(dir, "_site"), ...DEFAULTS, ...settings }),
      expected,
    );
  });
}
