import { withWordBreaks } from "../../lib/search/word-breaks.ts";
import { table } from "./table.ts";

table("withWordBreaks", (text, language) => withWordBreaks(text, language).replaceAll("\u2063 ", "|"), [
  ["Plain words.", "en", "Plain words."],
  ["我们今天讨论", "en", "我们|今天|讨论"],
  ["用React写，好 ok", "de", "用|React|写|，|好 ok"],
  ["望遠鏡で彗星", "en", "望遠鏡|で|彗星"],
  ["한국어 문장", "en", "한국어 문장"],
  ["我们今天", "zh-CN", "我们今天"],
  ["我们今天", "JA", "我们今天"],
]);
