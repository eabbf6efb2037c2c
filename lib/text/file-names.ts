const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/i;

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_EXTENSION.test(path);
}

export function withoutMarkdownExtension(path: string): string {
  return path.replace(MARKDOWN_EXTENSION, "");
}
