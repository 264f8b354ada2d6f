/** What the walk asks of every node. A form's fields hide its own properties of the same name, so these go round them. */

function getterOf<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): (this: Owner) => Owner[Name] {
  return Object.getOwnPropertyDescriptor(owner, name)?.get as () => Owner[Name];
}

export const nodeType = getterOf(Node.prototype, 'nodeType');
export const firstChild = getterOf(Node.prototype, 'firstChild');
export const nextSibling = getterOf(Node.prototype, 'nextSibling');
export const localName = getterOf(Element.prototype, 'localName');
export const { getAttribute, matches } = Element.prototype;
