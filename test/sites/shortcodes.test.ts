import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const CASES = {
  variables: [
    '{{< greet "<b>" to="A & B" >}}',
    "<p>&lt;b&gt; A &amp; B, Oslo, variables, /variables/, Notes</p>",
  ],
  pair: ["{{< box >}}\n## In *here*\n[[variables]]\n{{< /box >}}", '<aside><h2 id="in-here">'],
  link: ["{{< box >}}[[variables]]{{< /box >}}", '<aside><a href="/variables/">variables</a></aside>'],
  raw: ["{{< source >}}*a* <b>{{< /source >}}", "<pre>*a* &lt;b&gt;</pre>"],
  heading: ["## In {{< param place >}}", '<h2 id="in"><a class="heading-link" href="#in">In Oslo</a></h2>'],
  async: ["{{< slow >}}", "<p>done</p>"],
  contents: ["{{< count >}}\n## A\n## B", "<p>2</p>"],
  "guide/near": ["{{< box >}}a{{< /box >}}", "<section>a</section>"],
  youtube: [
    '{{< youtube id="a/b" start=5 >}}',
    'src="https://www.youtube-nocookie.com/embed/a%2Fb?start=5" title="Video" width="640" height="360" loading="lazy"',
  ],
  vimeo: ["{{< vimeo 12 >}}", 'src="https://player.vimeo.com/video/12?dnt=1"'],
  details: [
    '{{< details summary="<More>" open=true >}}\n*a*\n{{< /details >}}',
    "<details open>\n<summary>&lt;More&gt;</summary>\n<p><em>a</em></p>\n</details>",
  ],
  param: ["{{< param PLACE >}} {{< param shop.open >}}", "<p>Oslo false</p>"],
  figure: [
    '{{< figure\n  src="a.png"\n  caption="<b> & \\"c\\"" alt=A />}}',
    '<figure><img src="/a.png" alt="A"><figcaption>&lt;b&gt; &amp; &quot;c&quot;</figcaption></figure>',
  ],
  credit: [
    '{{< figure src="a.png" link="/vimeo/" title=T attr=Ann attrlink="javascript:x" >}}\n*Text*',
    '<figure><a href="/vimeo/"><img src="/a.png" alt="T"></a><figcaption><strong>T</strong> Ann</figcaption></figure>\n<p>\n<em>Text</em></p>',
  ],
};
const theme = {
  "_theme/shortcodes/greet.njk":
    "{{ args[0] }} {{ params.to }}, {{ place }}, {{ entry.title }}, {{ page.url }}, {{ almanac.site.title }}\n",
  "_theme/shortcodes/box.njk": "<aside>{{ inner }}</aside>",
  "_theme/shortcodes/source.njk": "<pre>{{ raw }}</pre>",
  "_theme/shortcodes/count.njk": "{{ entry.toc.children.length }}",
};

const site = sharedBuild(
  test,
  {
    ...theme,
    ...Object.fromEntries(
      Object.entries(CASES).map(([name, [body]]) => [
        `${name}.md`,
        page({ title: name, place: "Oslo" }, body),
      ]),
    ),
    "a.png": "picture",
    "_theme/shortcodes/slow.njk": "{% later %}",
    "guide/_theme/shortcodes/box.njk": "<section>{{ inner }}</section>",
    "source.njk": '{{ ("/link/" | entry).markdown | safe }}',
  },
  {
    options: { strict: true, pages: false, site: { title: "Notes", params: { shop: { open: false } } } },
    before: 'c.addShortcode("later", async () => "done");',
  },
);

for (const [name, [, html]] of Object.entries(CASES))
  test(`shortcode: ${name}`, (t) => {
    const content = /<main.*<\/main>/s.exec(site.read(`/${name}/`))[0];
    t.true(content.includes(html), content);
  });

test("entry.markdown holds a shortcode as it was written", (t) => {
  t.is(site.read("/source/").trim(), CASES.link[0]);
});

test("an error names the page and its line, and the shortcode's file and line", async (t) => {
  const files = {
    "a.md": page({ title: "A" }, "One\n\n{{< bad >}}\n\n{{< nosy >}}"),
    "b.md": "Other",
    "_theme/shortcodes/bad.njk": "\n{{ params.size }}",
    "_theme/shortcodes/nosy.njk": '{{ ("/b/" | entry).summary }}',
  };
  const { code, log } = await createSite(t, files, { options: { pages: false } }).tryBuild();
  t.is(code, 1);
  t.regex(
    log,
    /a\.md:6: the shortcode "bad" failed: _theme\/shortcodes\/bad\.njk:2: \{\{ params\.size \}\} is undefined/,
  );
  t.regex(log, /a\.md:8: the shortcode "nosy" failed: .*too early to read another page's content/);
});

test("misuse and unknown names are warnings, beside the site's template engine and the sanitizer", async (t) => {
  const body =
    "{{< details >}}\n\n{{< param nope >}}\n\n{{< tabs >}}\n\n{{< box >}}\n{{ 1 | plus: 1 }}<script>x</script>\n{{< /box >}}";
  const options = { pages: false, markdown: { templates: true, sanitize: true } };
  const built = await buildSite(t, { ...theme, "a.md": body }, { options });
  t.regex(built.log, /a\.md:1: \{\{< details >\}\} is never closed/);
  t.regex(built.log, /a\.md:3: \{\{< param nope >\}\} finds no value/);
  t.regex(
    built.log,
    /a\.md:5: \{\{< tabs >\}\} is shown as text\. Define it in _theme\/shortcodes\/tabs\.njk/,
  );
  t.true(built.read("/a/").includes("<aside><p>2</p></aside>"));
});
