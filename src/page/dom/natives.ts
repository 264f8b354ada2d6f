/** What the walk asks of every node. A form's fields hide its own properties of the same name, so these go round them. */

function getterOf<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): (self: Owner) => Owner[Name] {
  return Function.prototype.call.bind(Object.getOwnPropertyDescriptor(owner, name)?.get as () => Owner[Name]);
}

export const typeOf = getterOf(Node.prototype, 'nodeType');
export const firstChildOf = getterOf(Node.prototype, 'firstChild');
export const nextSiblingOf = getterOf(Node.prototype, 'nextSibling');
export const nameOf = getterOf(Element.prototype, 'localName');
export const matches: (element: Element, selector: string) => boolean = Function.prototype.call.bind(
  Element.prototype.matches,
);
