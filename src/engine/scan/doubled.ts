/** A copy with twice the room. */
export function doubled<Cells extends Int32Array | Uint16Array>(cells: Cells): Cells {
  const larger = new (cells.constructor as new (length: number) => Cells)(cells.length * 2);
  larger.set(cells);
  return larger;
}
