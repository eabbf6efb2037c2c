// The files of one part as a single piece: a line that lists names and sizes, and then the bytes of each.

export type Files = Map<string, Uint8Array>;

export function pack(files: Files): Buffer {
  const list = JSON.stringify([...files].map(([name, { length }]) => [name, length]));
  return Buffer.concat([Buffer.from(`${list}\n`), ...files.values()]);
}

export function unpack(archive: Uint8Array): Files {
  let at = archive.indexOf(10) + 1;
  const list = JSON.parse(new TextDecoder().decode(archive.subarray(0, at))) as [string, number][];
  return new Map(list.map(([name, size]) => [name, archive.subarray(at, (at += size))]));
}
