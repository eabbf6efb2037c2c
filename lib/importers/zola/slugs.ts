import { createRequire } from "node:module";

export type Strategy = "on" | "safe" | "off";

const require = createRequire(import.meta.url);

/** Characters in common use that Zola spells in another way than unidecode does, or than an emoji's name. */
const SPELLINGS = new Map(
  [
    "么me 什shen 价jia 旅lv 术shu ъ Ъ א ・ ⭐ 🌟 ☀ ❄ ⬆ ⬇ ➡ ⬅",
    "🛠tools 🙂slight-smile 🙃upside-down 🤓nerd 🗺map 🖥desktop 🏗construction-site 🗓calendar ⚖scales 🗂dividers",
  ]
    .flatMap((line) => line.split(" "))
    .map(([character = "", ...letters]) => [character, `${letters.join("")} `]),
);

let emojiNames: Map<string, string> | undefined;

function nameOfEmoji(emoji: string): string | undefined {
  if (!emojiNames) {
    const byName = (require("markdown-it-emoji/lib/data/full.mjs") as { default: Record<string, string> })
      .default;
    const pairs = Object.entries(byName).map(
      ([name, sign]) => [sign.replace("\uFE0F", ""), `${name} `] as const,
    );
    emojiNames = new Map(pairs.reverse());
  }
  return emojiNames.get(emoji);
}

function transliterate(character: string): string {
  const unidecode = require("unidecode") as (text: string) => string;
  const ascii = SPELLINGS.get(character) ?? unidecode(character.normalize("NFKC"));
  const isUnknown = /^(?:_|\[\?\] ?)?$/.test(ascii);
  return (isUnknown && /\p{Extended_Pictographic}/u.test(character) && nameOfEmoji(character)) || ascii;
}

function asciiSlug(text: string): string {
  return text
    .replace(/\P{ASCII}/gu, transliterate)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "");
}

export function pathSlug(text: string, strategy: Strategy): string {
  if (strategy === "on") return asciiSlug(text);
  return strategy === "safe" ? text.replace(/(?<![ .])[ .]+$|[<>:"/\\|?*]/g, "") : text;
}

export function anchorSlug(text: string, strategy: Strategy): string {
  return strategy === "on" ? asciiSlug(text) : text.replace(/[ \t\n\f\r]/g, "_");
}
