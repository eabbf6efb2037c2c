import MarkdownIt from "markdown-it";
import { textOf } from "../../source/values.ts";
import { isOff, isOn, recordOf, type Config } from "./config.ts";
import { kramdownDialect } from "./kramdown/index.ts";

export function dialectOf({ data }: Config): (md: MarkdownIt) => void {
  const { input, auto_ids: autoIds, hard_wrap: hardWrap } = recordOf(data.kramdown);
  return (md) =>
    kramdownDialect(md, { input: textOf(input), autoIds: !isOff(autoIds), hardWrap: isOn(hardWrap) });
}

/** For Markdown that Liquid turns into HTML, before Almanac parses the page. */
export function createParser(config: Config): MarkdownIt {
  const md = new MarkdownIt({ html: true, typographer: true });
  // The dialect sets its ids just before this rule of Almanac's parser.
  md.core.ruler.push("almanac_ids", () => {});
  return md.use(dialectOf(config));
}
