const SPARE_BYTES = 500_000;

/** Gives room that is good until the next call. The first write to new memory costs more than reading a file. */
export function reusedBuffer(): (size: number) => Buffer {
  let buffer = Buffer.alloc(0);
  return (size) => {
    if (buffer.length < size) buffer = Buffer.allocUnsafe(size + SPARE_BYTES);
    return buffer.subarray(0, size);
  };
}
