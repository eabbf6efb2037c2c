import test from "ava";
import { createSite, page } from "../support/site.ts";

/** The steps in docs/migrating.md, each on a site laid out as its generator lays it out. */
const SITES = {
  Jekyll: {
    options: { permalink: "/:categories/:year/:month/:day/:slug.html", markdown: { templates: true } },
    before: 'c.addPassthroughCopy("assets");',
    files: {
      ".eleventyignore": "_layouts\nindex.html\n404.html\nvendor",
      "_layouts/default.html": "{% seo %}",
      "_data/site.json": '{ "repository": "https://example.org/r" }',
      "assets/a.png": "png",
      "_drafts/idea.md": "Idea.",
      "about.markdown": page({ layout: "page", permalink: "/about/" }),
      "_posts/2024-01-15-hello.markdown": page(
        { layout: "post", categories: ["news"] },
        "![a]({{ '/assets/a.png' | relative_url }}) [b]({{ site.repository }}/issues)",
      ),
    },
    pages: { "/about/": "Some words.", "/news/2024/01/15/hello.html": 'href="https://example.org/r/issues"' },
  },
  Hugo: {
    input: "content",
    before: 'c.addPassthroughCopy({ static: "/" });',
    files: {
      "layouts/single.html": "{{ .Title }}",
      "static/images/a.png": "png",
      "content/_index.md": '+++\ntitle = "Welcome"\n+++\n',
      "content/posts/_index.md": '+++\ntitle = "Writing"\n+++\nAll of it.',
      "content/posts/hello/index.md": '+++\ndate = 2024-01-15\ntags = ["go"]\n+++\n![a](/images/a.png)',
    },
    pages: { "/": "Welcome", "/posts/": 'href="/posts/hello/"', "/tags/go/": 'href="/posts/hello/"' },
  },
  Hexo: {
    input: "source",
    options: { permalink: "/:year/:month/:day/:slug/" },
    files: {
      "scaffolds/post.md": "---\ndate: {{ date }}\n---\n",
      "source/_posts/hello.md": "title: Hello\ndate: 2024-01-15 10:30:00\n---\n{% asset_img a.png %}",
      "source/_posts/hello/a.png": "png",
    },
    pages: { "/2024/01/15/hello/": 'src="/2024/01/15/hello/a.png"' },
  },
  Zola: {
    input: "content",
    files: {
      "content/about.md": "+++\n+++\n[a](@/blog/2024-01-15-hello.md)",
      "content/blog/_index.md": '+++\nsort_by = "date"\ntemplate = "blog.html"\n+++\n',
      "content/blog/2024-01-15-hello.md": '+++\ntitle = "Hello"\n+++\n',
    },
    pages: { "/about/": '<a href="/blog/hello/">a</a>', "/blog/": 'href="/blog/hello/"' },
  },
  Obsidian: {
    input: "vault",
    files: {
      ".eleventyignore": "vault/Templates",
      "vault/Templates/Daily.md": "---\ndate: {{date}}\n---\n",
      "vault/Index.md": "![[My Note]] %%private%%",
      "vault/Ideas/My Note.md": "Words.",
    },
    pages: { "/": '<div class="embed">\n<p>Words.</p>' },
  },
  LitePub: {
    options: { permalink: "/:title.html" },
    files: {
      "posts/a.md": "# Quick Start\n\n*Nov 16, 2015*\n\n*Docs*\n\nSee [this](/quick-start.html).",
      "posts/draft/b.md": "# Later",
    },
    pages: { "/quick-start.html": "/tags/docs/" },
  },
};

for (const [generator, { input = ".", files, pages, ...settings }] of Object.entries(SITES)) {
  test(`a site from ${generator} keeps its URLs, with no warning`, async (t) => {
    const site = createSite(t, files, settings);
    t.notRegex(await site.build([`--input=${input}`]), /warning/);
    for (const [url, text] of Object.entries(pages))
      t.true(site.read(url).includes(text), `${url} lacks ${text}`);
  });
}
