export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Gives the line of each offset in one pass over the text, so offsets must not go back. */
export function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let line = firstLine;
  let counted = 0;
  return (offset) => {
    line += countLineBreaks(text.slice(counted, offset));
    counted = Math.max(counted, offset);
    return line;
  };
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end === -1 ? text.length : end;
}

/** Where the first line that is not blank starts, from `offset` on. */
export function skipBlankLines(text: string, offset: number): number {
  const visible = /\S/g;
  visible.lastIndex = offset;
  const found = visible.exec(text);
  return found ? Math.max(offset, text.lastIndexOf("\n", found.index) + 1) : text.length;
}
