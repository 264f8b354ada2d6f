/** The wrappers that are in place while the frame has a mask. */
import { apply } from './natives.ts';
import { type Switch, wrap } from './wrap.ts';

export const switches: Switch[] = [];

/** `mend` is given what the browser read, and gives something else if that held a mask. It runs at each of the page's reads. */
export function mendGetters<Self>(
  sample: Self,
  names: string,
  mend: (self: Self, shown: unknown, name: string) => unknown,
): void {
  wrap(
    sample,
    names,
    'get',
    (native, name) =>
      function () {
        return mend(this, native.call(this), name);
      },
    switches,
  );
}

export function always(): boolean {
  return true;
}

/** Where `mayHoldMask` says so, `mend` stands in for the method, and is given a way to call the browser's own. */
export function mendMethods<Self>(
  sample: Self,
  names: string,
  mayHoldMask: (self: Self, parameters: unknown[]) => unknown,
  mend: (callNative: () => unknown, self: Self, parameters: unknown[], name: string) => unknown,
): void {
  wrap(
    sample,
    names,
    'value',
    (native, name) =>
      function (...parameters) {
        return mayHoldMask(this, parameters)
          ? mend(() => apply(native, this, parameters), this, parameters, name)
          : apply(native, this, parameters);
      },
    switches,
  );
}
