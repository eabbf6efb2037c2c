/** Matching strings and brackets is enough to navigate valid JSON. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]]/g;

/** The places of an object's two braces. */
type Span = [open: number, close: number];

/** Adds an entry to the object under a top-level key, which is made if need be. All other text stays as it is. */
export function withEntry(json: string, section: string, key: string, value: string): string {
  const span = spanOf(json, section);
  if (span) return append(json, span, 2, `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  const whole: Span = [json.indexOf("{"), json.lastIndexOf("}")];
  return withEntry(append(json, whole, 1, `${JSON.stringify(section)}: {}`), section, key, value);
}

/** Of a repeated key, the last counts. */
function spanOf(json: string, section: string): Span | undefined {
  let [depth, open, key] = [0, 0, ""];
  let span: Span | undefined;
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    if (token.startsWith('"')) {
      if (depth === 1) key = JSON.parse(token) as string;
    } else if (token === "{" || token === "[") {
      if (++depth === 2) open = index;
    } else if (--depth === 1 && key === section) span = [open, index];
  }
  return span;
}

function append(json: string, [open, close]: Span, depth: number, entry: string): string {
  const inner = json.slice(open + 1, close);
  const entries = inner.trimEnd();
  const lineBreak = json.includes("\r\n") ? "\r\n" : "\n";
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? "  ";
  const newLine = (level: number): string => lineBreak + indent.repeat(level);
  // A new entry gets the same whitespace as the first entry.
  const filled = entries
    ? `${entries},${/^\s*/.exec(inner)?.[0] || " "}${entry}${inner.slice(entries.length)}`
    : newLine(depth) + entry + newLine(depth - 1);
  return json.slice(0, open + 1) + filled + json.slice(close);
}
