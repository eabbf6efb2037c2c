import { parseDocument } from "htmlparser2";

const NAME = String.raw`[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?`;
const REFERENCE = String.raw`&(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);`;
const ATTRIBUTE = String.raw`\s+(${NAME})="(?:[^<&"]|${REFERENCE})*"`;
const TOKEN = [
  String.raw`<!\[CDATA\[.*?\]\]>`,
  String.raw`<(?<open>${NAME})(?<written>(?:${ATTRIBUTE})*)\s*(?<empty>/?)>`,
  String.raw`</(?<close>${NAME})>`,
  String.raw`(?<text>[^<&]+|${REFERENCE})`,
].join("|");
const PROLOG = /^<\?xml version="1\.0" encoding="utf-8"\?>/i;
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Throws on what XML 1.0 and its namespaces forbid. The parsers at hand forgive most of that. */
export function parseXml(xml) {
  const token = new RegExp(TOKEN, "ys");
  const fail = (fault) => {
    throw new Error(`Not well-formed: ${fault}.\n${xml}`);
  };
  if (FORBIDDEN.test(xml)) fail("a forbidden character");
  token.lastIndex = PROLOG.exec(xml)?.[0].length ?? fail("no prolog");

  const stack = [];
  let roots = 0;
  while (token.lastIndex < xml.length) {
    const at = token.lastIndex;
    const { open, written, empty, close, text } = token.exec(xml)?.groups ?? fail(`bad markup at ${at}`);
    if (text?.includes("]]>")) fail("the end of a CDATA section in text");
    if (close && stack.pop()?.name !== close) fail(`</${close}> closes nothing`);
    if (!open && !close && stack.length === 0 && text?.trim() !== "") fail("text outside the root");
    if (!open) continue;

    if (stack.length === 0) roots++;
    const names = [...written.matchAll(new RegExp(ATTRIBUTE, "g"))].map(([, name]) => name);
    if (new Set(names).size < names.length) fail(`an attribute twice on <${open}>`);
    stack.push({ name: open, names });
    const declared = ["xmlns:xml", "xmlns:xmlns", ...stack.flatMap((element) => element.names)];
    for (const name of [open, ...names].filter((name) => name.includes(":"))) {
      if (!declared.includes(`xmlns:${name.split(":")[0]}`)) fail(`no namespace for ${name}`);
    }
    if (empty) stack.pop();
  }
  if (roots !== 1 || stack.length > 0) fail("not one whole root");
  return parseDocument(xml, { xmlMode: true });
}
