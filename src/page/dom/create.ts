/** An element of our own. Its style is set as a property, which a page's content security policy allows. */
export function createElement(name: string, style: string): HTMLElement {
  const element = document.createElementNS('http://www.w3.org/1999/xhtml', name);
  element.style.cssText = style;
  return element;
}
