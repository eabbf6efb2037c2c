import type MarkdownIt from "markdown-it";
import { flagAt, type Data } from "../data.ts";
import { blockAttributes, headingAttributes } from "./attributes.ts";
import { goldmarkIds } from "./heading-ids.ts";

const PARSER = "markup.goldmark.parser";

export function hugoDialect(md: MarkdownIt, settings: Data): void {
  if (flagAt(settings, `${PARSER}.attribute.title`) !== false) md.use(headingAttributes);
  if (flagAt(settings, `${PARSER}.attribute.block`)) md.use(blockAttributes);
  goldmarkIds(md, settings);
}
