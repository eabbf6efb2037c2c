const PIECE = /(?<=^|\/)\*\*\/|\*+|\[!?\]?[^\]]*\]|\\.|./gs;
const PATTERNS: Record<string, string> = { "**/": "(?:.*/)?", "?": ".", "{": "(?:", "}": ")" };

const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** In Zola's globs, unlike a shell's, `*` also matches a slash. Undefined for one that is not well formed. */
export function globPattern(glob: string): RegExp | undefined {
  let depth = 0;
  const source = glob.replace(PIECE, (piece) => {
    depth += Number(piece === "{") - Number(piece === "}");
    if (piece === "," && depth > 0) return "|";
    if (piece.startsWith("[")) return piece.replaceAll("\\", "\\\\").replace(/^\[!/, "[^");
    return PATTERNS[piece] ?? (piece.startsWith("*") ? ".*" : literal(piece.replace(/^\\(?=.)/, "")));
  });
  try {
    return new RegExp(`^${source}$`, "s");
  } catch {
    return undefined;
  }
}
