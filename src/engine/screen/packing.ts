// Extension storage holds JSON, and a page reads a string far faster than an array of numbers.
// Each character carries five bits, lowest first, and a sixth that says that more follow.
const FIRST_CHARACTER = 0x3f;
const MORE = 32;

export function pack(numbers: ArrayLike<number>): string {
  let packed = '';
  const put = (value: number): void => {
    let rest = value;
    for (; rest >= MORE; rest >>>= 5) packed += String.fromCharCode(FIRST_CHARACTER + MORE + (rest & 31));
    packed += String.fromCharCode(FIRST_CHARACTER + rest);
  };
  put(numbers.length);
  for (let index = 0; index < numbers.length; index++) put(numbers[index]);
  return packed;
}

export function unpack(packed: string): Int32Array {
  let numbers: Int32Array | undefined;
  let count = 0;
  let value = 0;
  let shift = 0;
  for (let at = 0; at < packed.length; at++) {
    const bits = packed.charCodeAt(at) - FIRST_CHARACTER;
    value |= (bits & 31) << shift;
    shift += 5;
    if (bits >= MORE) continue;
    if (numbers) numbers[count++] = value;
    else numbers = new Int32Array(value);
    value = shift = 0;
  }
  return numbers ?? new Int32Array();
}
