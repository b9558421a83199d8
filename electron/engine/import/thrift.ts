/** A Thrift struct: each field's id, then an i32, an i64, a string, a struct or a list. */
type Value = number | bigint | string | Struct | Value[];
export type Struct = { [id: number]: Value };

/** The protocol's number for a value's type. */
function tagOf(value: Value): number {
  if (typeof value === 'number') return 5;
  if (typeof value === 'bigint') return 6;
  if (typeof value === 'string') return 8;
  return Array.isArray(value) ? 9 : 12;
}

/** Thrift's compact protocol, for values that are never negative and ids less than 16 apart. */
export function encodeThrift(root: Struct): Uint8Array {
  const bytes: number[] = [];
  const varint = (value: number): void => {
    for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
    bytes.push(value);
  };

  function put(value: Value): void {
    if (typeof value === 'string') {
      varint(value.length);
      bytes.push(...Buffer.from(value));
    } else if (typeof value !== 'object') {
      varint(2 * Number(value));
    } else if (Array.isArray(value)) {
      bytes.push(Math.min(value.length, 15) * 16 + tagOf(value[0] ?? {}));
      if (value.length >= 15) varint(value.length);
      value.forEach(put);
    } else {
      let previous = 0;
      for (const [id, field] of Object.entries(value)) {
        bytes.push((Number(id) - previous) * 16 + tagOf(field));
        put(field);
        previous = Number(id);
      }
      bytes.push(0);
    }
  }

  put(root);
  return Uint8Array.from(bytes);
}
