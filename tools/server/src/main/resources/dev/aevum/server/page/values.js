// Between what people type and read, and the JSON of values and times.
import { Exact } from './json.js';

/** What is wrong with a text, in words for the person who typed it. */
export class Mistake extends Error {}

const NUMBER = /^([-+]?)(?=\.?\d)0*(\d*)(\.\d+)?(e[-+]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(Z|[-+]\d\d:\d\d)$/;

function number(text) {
  const [match, sign, whole, fraction = '', exponent = ''] = NUMBER.exec(text) ?? [];
  return match && new Exact((sign === '-' ? '-' : '') + (whole || '0') + fraction + exponent);
}

/** Reads lists, compounds and words, as {items}, {functor, items} and {word, quoted}. */
function tree(text) {
  const tokens = (text.match(/\s*'(?:[^']|'')*'|[[\](),]|[^[\](),]+/g) ?? []).map((t) => t.trim()).filter(Boolean);
  function items(close) {
    const found = [];
    while (tokens[0] !== close) {
      if (found.length > 0 && tokens.shift() !== ',') {
        throw new Mistake(`A comma or ${close} is missing.`);
      }
      found.push(item());
    }
    tokens.shift();
    return found;
  }
  function item() {
    const token = tokens.shift();
    if (token === '[') {
      return { items: items(']') };
    }
    if (token === undefined || '](),'.includes(token)) {
      throw new Mistake(`A value is missing ${token ? `before ${token}` : 'at the end'}.`);
    }
    const quoted = token.startsWith("'");
    if (quoted && !/^'.*'$/s.test(token)) {
      throw new Mistake('A closing quote is missing.');
    }
    const word = quoted ? token.slice(1, -1).replaceAll("''", "'") : token;
    if (tokens[0] !== '(') {
      return { word, quoted };
    }
    tokens.shift();
    return { functor: word, items: items(')') };
  }
  const whole = item();
  if (tokens.length > 0) {
    throw new Mistake(`Unexpected ${tokens[0]} after the value.`);
  }
  return whole;
}

function term({ word, quoted, functor, items }) {
  if (items) {
    return functor === undefined ? items.map(term) : { functor, args: items.map(term) };
  }
  const fraction = !quoted && /^(-?\d+)r(\d+)$/.exec(word);
  if (fraction) {
    return { numerator: number(fraction[1]), denominator: number(fraction[2]) };
  }
  return (!quoted && number(word)) || word;
}

function typed(node, type) {
  if (type.kind === 'term') {
    return term(node);
  }
  if (node.word === 'null') {
    return null;
  }
  const expect = (value, what) => {
    if (!value) {
      throw new Mistake(`Expected ${what}${node.word ? `, not “${node.word}”` : ''}.`);
    }
    return value;
  };
  switch (type.kind) {
    case 'list':
      return expect(node.functor === undefined && node.items, 'a list in [ ]').map((item) => typed(item, type.element));
    case 'atom':
      expect(!node.items, 'text; put quotes around brackets');
      return node.word;
    case 'integer':
      return expect(/^[-+]?\d+$/.test(node.word) && number(node.word), 'a whole number');
    case 'date':
      return expect(DATE.test(node.word) && node.word, 'a date such as 2020-08-01');
    case 'datetime': {
      const [, day, minute, second = ':00', offset] = expect(DATETIME.exec(node.word), 'a date and time with an offset, such as 2020-08-01T09:30Z');
      return `${day}T${minute}${second}${offset}`;
    }
    case 'oneof':
      expect(type.choices.includes(node.word), `one of ${type.choices.join(', ')}`);
      return node.word;
    case 'bool':
      expect(node.word === 'true' || node.word === 'false', 'true or false');
      return node.word === 'true';
    default:
      return expect(number(node.word), 'a number such as 1250.50');
  }
}

/** The JSON value of what was typed for a type. */
export function readValue(text, type) {
  const word = text.trim();
  if (type.kind === 'list') {
    const items = tree(`[${word}]`);
    const only = items.items.length === 1 && word.startsWith('[') && type.element.kind !== 'list';
    return typed(only ? items.items[0] : items, type);
  }
  if (word === '') {
    throw new Mistake('Enter a value.');
  }
  return typed(type.kind === 'term' && /^(['[]|\w+\()/.test(word) ? tree(word) : { word }, type);
}

/** The JSON of a typed time; null if there is none. The server knows its spellings. */
export function readTime(text) {
  const word = text.trim();
  return word === '' ? null : number(word) || word;
}

const quoted = (atom) => (/^(\p{Ll}[\p{L}\p{N}_]*|[-+*/\\^<>=~:.?@#&$]+)$/u.test(atom) ? atom : `'${atom.replaceAll("'", "''")}'`);

/** A value for people. Atoms are quoted only inside lists and compounds. */
export function showValue(value, nested = false) {
  const all = (items) => items.map((item) => showValue(item, true)).join(', ');
  if (value instanceof Exact) {
    return value.text;
  }
  if (typeof value === 'string') {
    return (nested && !DATE.test(value)) || value === '' ? quoted(value) : value;
  }
  if (value === null || typeof value === 'boolean') {
    return String(value);
  }
  if (Array.isArray(value)) {
    return `[${all(value)}]`;
  }
  if (value.numerator) {
    return `${value.numerator.text}r${value.denominator.text}`;
  }
  return value.variable ?? `${quoted(value.functor)}(${all(value.args)})`;
}

/** A value of a declared type. Only the type tells a record from a compound or a fraction. */
export function showTyped(value, type, nested = false) {
  if (value !== null && type.kind === 'record') {
    return `${quoted(type.name)}(${type.fields.map(({ name, type: part }) => `${name}: ${showTyped(value[name], part, true)}`).join(', ')})`;
  }
  if (value !== null && type.kind === 'list') {
    return `[${value.map((item) => showTyped(item, type.element, true)).join(', ')}]`;
  }
  return showValue(value, nested && type.kind !== 'datetime');
}

export const showTime = (time) => (Array.isArray(time) ? `(${time.map(showTime).join(', ')})` : showValue(time));

export function showPeriod([start, end]) {
  if (start === null) {
    return end === null ? 'always' : `until ${showTime(end)}`;
  }
  if (end === null) {
    return `from ${showTime(start)}`;
  }
  return showTime(start) === showTime(end) ? showTime(start) : `${showTime(start)} to ${showTime(end)}`;
}
