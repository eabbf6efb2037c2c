/** A paragraph that holds only a picture with a title, perhaps inside a link. */
const TITLED_PICTURE =
  /<p( id="[^"]*")?>((?:<a [^<>]*>)?<img [^<>]*?(?<= )title="([^"<>]+)"[^<>]*>(?:<\/a>)?)<\/p>/g;

/** Shows a picture's title as its caption. */
export function withCaptions(html: string): string {
  return html.replace(TITLED_PICTURE, "<figure$1>$2<figcaption>$3</figcaption></figure>");
}
