const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/i;

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_EXTENSION.test(path);
}

export function withoutMarkdownExtension(path: string): string {
  return path.replace(MARKDOWN_EXTENSION, "");
}

/** Whether social networks can show a picture. A URL with no extension is assumed to work. */
export function isShareable(url: string): boolean {
  return !/\.(?:svgz?|avif|hei[cf]|jxl|tiff?|bmp|ico)(?:[?#]|$)|^data:/i.test(url);
}
