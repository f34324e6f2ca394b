// JSON whose numbers keep their digits. The browser's own rounds them to 53 bits.

/** A number, as JSON spells it. */
export class Exact {
  constructor(text) {
    this.text = text;
  }
}

export function parse(text) {
  JSON.parse(text); // Refuses what is malformed, so that the rest can trust its tokens.
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}"]+/g;
  const next = () => token.exec(text)[0];
  function value(first) {
    if (first === '[') {
      const array = [];
      for (let item = next(); item !== ']'; item = next()) {
        array.push(value(item));
      }
      return array;
    }
    if (first === '{') {
      const object = Object.create(null);
      for (let key = next(); key !== '}'; key = next()) {
        object[JSON.parse(key)] = value(next());
      }
      return object;
    }
    return /^[-\d]/.test(first) ? new Exact(first) : JSON.parse(first);
  }
  return value(next());
}

export function stringify(value) {
  if (value instanceof Exact) {
    return value.text;
  }
  if (Array.isArray(value)) {
    return `[${value.map(stringify).join(', ')}]`;
  }
  if (value !== null && typeof value === 'object') {
    const fields = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${stringify(item)}`);
    return `{${fields.join(', ')}}`;
  }
  return JSON.stringify(value);
}
