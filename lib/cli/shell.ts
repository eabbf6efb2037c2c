/** For a command that the user is told to type. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_./\\:-]+$/u.test(text) ? text : `"${text.replace(/["$`]/g, "\\$&")}"`;
}
