/** What the hook needs of the browser, taken before the page can replace it or declare a global of the same name. */

export const {
  CustomEvent,
  FocusEvent,
  Proxy: NativeProxy,
  VTTCue,
  WeakMap: NativeWeakMap,
  XMLSerializer,
  setTimeout,
} = window;
export const { apply, construct, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
export const { addEventListener, dispatchEvent } = document;

export function listen(
  type: string,
  listener: (event: CustomEvent) => void,
  target: EventTarget = window,
): void {
  addEventListener.call(target, type, listener as EventListener, true);
}

/** False if a listener cancelled it. */
export function announce(type: string, target: EventTarget = window, detail?: string): boolean {
  return dispatchEvent.call(target, new CustomEvent(type, { composed: true, cancelable: true, detail }));
}

/** An element leads to its prototypes by no global. Taking those at the start would have each frame build them all. */
export function sampleOf<Name extends keyof HTMLElementTagNameMap>(name: Name): HTMLElementTagNameMap[Name] {
  return document.createElementNS('http://www.w3.org/1999/xhtml', name) as HTMLElementTagNameMap[Name];
}
