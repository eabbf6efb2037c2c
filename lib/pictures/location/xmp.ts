import { Tokenizer } from "htmlparser2";
import { cleanBase64 } from "./base64.ts";
import { isLocationField, isLocationKeyword } from "./names.ts";
import { reportPosition } from "./notations.ts";
import type { Scan } from "./scan.ts";

interface Field {
  name: string;
  start: number;
  end: number;
  hasValue: boolean;
}

/** Overwrites each field of a location with spaces, which XML ignores. */
export function cleanXmp(bytes: Buffer, scan: Scan): void {
  scan.spend(2 * bytes.length);
  const bracket = bytes.indexOf("<");
  const isWide = bracket >= 0 && bytes[bracket + 1] === 0;
  // Big-endian UTF-16, read from its second byte, has the same markup as little-endian.
  const view = isWide ? bytes.subarray(bracket) : bytes;
  const encoding = isWide ? "utf16le" : "latin1";
  const width = isWide ? 2 : 1;

  const fields = findFields(view.toString(encoding));
  if (fields.some(({ name, hasValue }) => hasValue && !name.endsWith("GPSVersionID"))) {
    for (const { start, end } of fields) view.fill(" ", start * width, end * width, encoding);
  }
  cleanBase64(bytes, scan);
  reportPosition(bytes, scan);
}

/** Any prefix may stand for any namespace, and drones have many of their own, so the local name decides. */
function isLocation(name: string): boolean {
  return !name.startsWith("xmlns") && isLocationField(name.slice(name.indexOf(":") + 1));
}

function findFields(xml: string): Field[] {
  const fields: Field[] = [];
  let attribute: Field | undefined;
  /** The element that is being passed over, and the depth inside it. */
  let element: Field | undefined;
  let depth = 0;

  const onValue = (start: number, end: number) => {
    const field = element ?? attribute;
    if (field && xml.slice(start, end).trim()) field.hasValue = true;
  };
  const onClose = (end: number) => {
    if (!element || --depth > 0) return;
    element.end = end;
    element = undefined;
  };
  const open = (name: string, start: number): Field => {
    const field = { name, start, end: xml.length, hasValue: false };
    fields.push(field);
    return field;
  };
  const ignore = () => {};

  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onopentagname(start, end) {
        const name = xml.slice(start, end);
        const isKeyword = name.endsWith(":li") && isLocationKeyword(xml.slice(end + 1, end + 32));
        if (element) depth++;
        else if (isKeyword || isLocation(name)) [element, depth] = [open(name, start - 1), 1];
      },
      onattribname(start, end) {
        const name = xml.slice(start, end);
        attribute = !element && isLocation(name) ? open(name, start) : undefined;
      },
      onattribend(_quote, end) {
        if (attribute) attribute.end = end;
        attribute = undefined;
      },
      onselfclosingtag: (end) => onClose(end + 1),
      onclosetag: (_start, end) => onClose(xml.indexOf(">", end) + 1 || xml.length),
      onattribdata: onValue,
      ontext: onValue,
      oncdata: onValue,
      onopentagend: ignore,
      onattribentity: ignore,
      ontextentity: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(xml);
  tokenizer.end();
  return fields;
}
