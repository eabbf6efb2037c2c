const EXTENSIONS = {
  image: ["png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "bmp", "ico"],
  audio: ["mp3", "m4a", "wav", "ogg", "flac", "opus"],
  video: ["mp4", "webm", "mov", "ogv"],
};

export const MEDIA_EXTENSIONS = Object.values(EXTENSIONS).flat();

export function mediaKind(path: string): keyof typeof EXTENSIONS | undefined {
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  return (["image", "audio", "video"] as const).find((kind) => EXTENSIONS[kind].includes(extension));
}
