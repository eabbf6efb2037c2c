import type { Token } from "markdown-it";
import { escapeHtml } from "../../../html/escape.ts";
import type { Attributes } from "./state.ts";

const ITEM = /(\w[\w-]*)=(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)')|\S+/g;
const ID_OR_CLASS = /#([A-Za-z][\w:-]*)|\.([^\s.#]+)/g;

/** Reads what stands between `{:` and `}`. A bare word names one of the `named` lists. */
export function readAttributes(list: string, named = new Map<string, string>()): Attributes {
  return Array.from(list.matchAll(ITEM)).flatMap(
    ([item, name, doubleQuoted, singleQuoted = ""]): Attributes => {
      if (name) return [[name, (doubleQuoted ?? singleQuoted).replace(/\\([}"'])/g, "$1")]];
      if (!/^[.#]/.test(item)) return readAttributes(named.get(item) ?? "");
      return Array.from(item.matchAll(ID_OR_CLASS), ([, id, word = ""]) =>
        id ? ["id", id] : ["class", word],
      );
    },
  );
}

export function setAttributes(token: Token, attributes: Attributes): void {
  for (const [name, value] of attributes) {
    if (token.type.startsWith("html_")) token.content = withAttribute(token.content, name, value);
    else if (name === "class") token.attrJoin(name, value);
    else token.attrSet(name, value);
  }
}

/** Sets an attribute of the tag with which some HTML starts. */
function withAttribute(html: string, name: string, value: string): string {
  return html.replace(
    /^(\s*<[a-z][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'>])*)/i,
    (_, start: string, rest: string) => {
      const old = new RegExp(String.raw`\s${name}=(?:"([^"]*)"|'([^']*)')`, "i").exec(rest);
      const classes = name === "class" && old ? `${(old[1] ?? old[2] ?? "").replaceAll('"', "&quot;")} ` : "";
      return `${start} ${name}="${classes}${escapeHtml(value)}"${old ? rest.replace(old[0], "") : rest}`;
    },
  );
}
