/** Makes an element. Strings among its children are text: nothing on this page is parsed as HTML. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  for (const child of children.flat()) {
    if (child) {
      node.append(child);
    }
  }
  return node;
}

export const byId = (id) => document.getElementById(id);

export const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;
