import path from "node:path";
import { gzipSync } from "node:zlib";

const BLOCK = 512;
/** Where each field starts in a POSIX ustar header. */
const AT = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, magic: 257, folder: 345 };

/**
 * A package that npm can install. `npm pack` will not do: before version 11 it runs the `prepare` script even
 * when told not to, and an installed copy has no compiler.
 */
export function tarball(files: ReadonlyMap<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([file, content]) => [
    header(`package/${file}`, content.length),
    content,
    Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}

function header(file: string, size: number): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, "0");
  block.write(path.posix.basename(file), AT.name);
  block.write(path.posix.dirname(file), AT.folder);
  block.write(octal(0o644, 7), AT.mode);
  block.write(octal(size, 11), AT.size);
  block.write(octal(0, 11), AT.time);
  block.write("0", AT.type);
  block.write("ustar\x0000", AT.magic);
  // The sum counts its own field as spaces.
  block.write(" ".repeat(8), AT.checksum);
  const sum = block.reduce((total, byte) => total + byte, 0);
  block.write(`${octal(sum, 6)}\0`, AT.checksum);
  return block;
}
