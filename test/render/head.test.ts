import { completeHead } from "../../lib/render/head.ts";
import { table } from "../text/table.ts";

const tools = { hrefOf: (asset) => `/${asset}`, strings: () => ({ get: (key) => `"${key.slice(8)}` }) };
const script = { search: "/find/" };
const META = '<meta name="a" content="$&">';

table("completeHead", (page, parts) => completeHead(page, { siteHead: "", ...parts }, tools), [
  ["<head></head>", {}, "<head></head>"],
  ["<head></head>", { siteHead: META }, `<head>${META}\n</head>`],
  ["<title>A</title><BODY>", { siteHead: META }, `<title>A</title>${META}\n<BODY>`],
  [`<head>${META}</head>`, { siteHead: META }, `<head>${META}</head>`],
  ["<p>A partial</p>", { siteHead: META, script }, "<p>A partial</p>"],
  [
    "<head></head>",
    { script },
    '<head><link rel="stylesheet" href="/scripts.css">\n<script src="/scripts.js" data-copy="&quot;copy" ' +
      'data-copied="&quot;copied" data-dark="&quot;dark" data-search="/find/"></script>\n</head>',
  ],
]);
