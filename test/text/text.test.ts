import { collatorFor, compareCodePoints, compareNatural } from "../../lib/text/compare.ts";
import { firstGraphemes } from "../../lib/text/graphemes.ts";
import { groupBy } from "../../lib/text/group.ts";
import { shortHash } from "../../lib/text/hash.ts";
import { directionOf, findLanguage, isKnownLanguage, nativeName } from "../../lib/text/languages.ts";
import { localeOf } from "../../lib/text/locale.ts";
import { didYouMean, nearest } from "../../lib/text/nearest.ts";
import { slug, uniqueSlugs } from "../../lib/text/slug.ts";
import { truncate } from "../../lib/text/truncate.ts";
import * as urls from "../../lib/text/urls.ts";
import { countWords, minutesToRead } from "../../lib/text/words.ts";
import { table } from "./table.ts";

const FAMILY = "👨‍👩‍👧";

table("slug", slug, [
  ["What's new?", "whats-new"],
  ["Cafe\u0301 Łódź Ærø İ", "cafe-lodz-aero-i"],
  ["Tiếng Việt đẹp", "tieng-viet-dep"],
  ["Привет, мир", "привет-мир"],
  ["हिन्दी שלום", "हिन्दी-שלום"],
  ["か\u3099 ＡＩ２", "が-ai2"],
  ["R&D, F# and HTTP/2", "r-and-d-f-sharp-and-http-2"],
  ["#go", "go"],
  ["../x", "x"],
  ["..", "u2e-u2e"],
  ["🎉", "u1f389"],
  ["", ""],
  ["語".repeat(41), `${"語".repeat(37)}-${shortHash("語".repeat(41))}`],
]);

const suffixed = (name) => `${slug(name)}-${shortHash(name, 6)}`;
table("uniqueSlugs", (names, reserved) => names.map((name) => uniqueSlugs(names, reserved).get(name)), [
  [
    ["C", "C++", "C#"],
    ["c", "c-plus-plus", "c-sharp"],
  ],
  [
    ["../x", "x"],
    [suffixed("../x"), "x"],
  ],
  [
    ["résumé", "Resume"],
    [suffixed("résumé"), "resume"],
  ],
  [["page"], ["page"], [suffixed("page")]],
  [
    ["__proto__", "constructor"],
    ["proto", "constructor"],
  ],
]);

table("truncate", truncate, [
  ["The quick", 9, "The quick"],
  ["The quick brown", 10, "The quick…"],
  ["The quick brown", 9, "The…"],
  ["Unbreakable", 5, "Unbr…"],
  ["日本語の文章です", 5, "日本語の…"],
  [FAMILY.repeat(3), 3, FAMILY.repeat(3)],
  [FAMILY.repeat(4), 3, `${FAMILY}${FAMILY}…`],
  ["one two", 2, "...", "on"],
  ["one two", 0, ""],
]);

table("firstGraphemes", (text, count) => firstGraphemes(text, count).map(({ length }) => length), [
  ["a\r\ne\u0301🇫🇷🇩🇪", 9, [1, 2, 2, 4, 4]],
  [FAMILY.repeat(100), 99, Array(99).fill(8)],
  [`e${"\u0301".repeat(999)}ab`, 2, [1000, 1]],
]);

table("countWords", (text) => Object.values(countWords(text)), [
  ["", [0, 0]],
  ["It's well-known — 3.5 * x", [4, 0]],
  ["Привет\u00A0мир", [2, 0]],
  ["Goで書く。한글", [1, 5]],
  ["สวัสดีครับ", [2, 0]],
]);
table("minutesToRead", (words, characters) => minutesToRead({ words, characters }), [
  [0, 0, 0],
  [200, 0, 1],
  [201, 0, 2],
  [100, 250, 1],
  [100, 251, 2],
]);

table("order", (compare, list) => list.split(" ").sort(compare).join(" "), [
  [compareNatural, "a10 B a2 a02 b", "a02 a2 a10 b B"],
  [compareCodePoints, "🎉 ～ a B", "B a ～ 🎉"],
  [collatorFor("sv").compare, "ä z a", "a z ä"],
  [collatorFor("not a language").compare, "ä z a", "a ä z"],
]);

table("nearest", nearest, [
  ["setup.md", ["about.md", "set-up.md"], "set-up.md"],
  ["PERPAGE", ["perPage"], "perPage"],
  ["tgas", ["tags"], "tags"],
  ["cat", ["hat", "bat"], "bat"],
  ["feeds", ["theme"], undefined],
]);
table("didYouMean", didYouMean, [
  ["titel", ["title"], ' Did you mean "title"?'],
  ["titel", [], ""],
]);
table("groupBy", (list) => [...groupBy(list, (n) => n % 2)], [
  [
    [1, 2, 3],
    [
      [1, [1, 3]],
      [0, [2]],
    ],
  ],
]);

table("languages", (run, ...args) => run(...args), [
  [isKnownLanguage, "pt_BR", true],
  [isKnownLanguage, "api", false],
  [findLanguage, "ZH_cn", ["en", "zh-CN"], "zh-CN"],
  [directionOf, "fa", "rtl"],
  [directionOf, "ja", "ltr"],
  [directionOf, "ar_EG", "rtl"],
  [directionOf, "not a language", "ltr"],
  [nativeName, "fr", "Français"],
  [nativeName, "pt_BR", "Português (Brasil)"],
  [nativeName, "not a language", "not a language"],
  [localeOf, "pt_BR", "pt-BR"],
  [localeOf, "xx", "en"],
]);

table("urls", (name, ...args) => urls[name](...args), [
  ["isExternal", "mailto:a@b.org", true],
  ["isExternal", "//a.org", true],
  ["isExternal", "a/b:c", false],
  ["splitUrl", "/a/?b#c?d", { path: "/a/", query: "?b", fragment: "c?d" }],
  ["decodeUrl", "%E6%97%A5%20", "日 "],
  ["decodeUrl", "100%", "100%"],
  ["encodeUrl", "/日 %20%/?a#b", "/%E6%97%A5%20%20%25/?a#b"],
  ["encodeUrl", "\ud800", "%EF%BF%BD"],
  ["encodePath", "a%20?#,.png", "a%2520%3F%23%2C.png"],
  ["resolvePath", "/a/b.html", "c", "/a/c"],
  ["resolvePath", "/a/b/", "..", "/a/"],
  ["resolvePath", "/a/", "../../../x", "/x"],
  ["fileOf", "/", "index.html"],
  ["filesFor", "/a", ["a", "a/index.html", "a.html"]],
]);
