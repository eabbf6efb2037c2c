const SPARE_BYTES = 500_000;

/** Each result is valid until the next call. Reusing memory is much faster than allocating it. */
export function reusedBuffer(): (size: number) => Buffer {
  let buffer = Buffer.alloc(0);
  return (size) => {
    if (buffer.length < size) buffer = Buffer.allocUnsafe(size + SPARE_BYTES);
    return buffer.subarray(0, size);
  };
}
