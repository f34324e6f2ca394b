// Fields that hold fields. Like a Field, each has a `node` and can `collect` its value.
import { element } from './dom.js';
import { valueField } from './field.js';

export const below = (pointer, key) => `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;

export const focusIn = (node) => node.querySelector('input, select, button').focus();

const hasRecords = (type) => type.kind === 'record' || (type.kind === 'list' && hasRecords(type.element));

/** The object of some named fields. */
export function collectAll(parameters, fields, pointer, places) {
  const object = Object.create(null);
  parameters.forEach(({ name }, i) => {
    object[name] = fields[i].collect(below(pointer, name), places);
  });
  return object;
}

class RecordFields {
  constructor(label, type) {
    this.type = type;
    this.fields = type.fields.map((field) => fieldsFor(field.name, field.type));
    this.node = element('fieldset', { class: 'fact' }, element('legend', {}, label), this.fields.map((field) => field.node));
  }

  collect(pointer, places) {
    return collectAll(this.type.fields, this.fields, pointer, places);
  }
}

/** A list of records, or of lists of them, with buttons that add and remove one. */
class ListFields {
  #items = [];

  constructor(label, type) {
    const add = element('button', { type: 'button' }, `Add ${type.element.name}`);
    add.addEventListener('click', () => {
      const item = fieldsFor(type.element.name, type.element);
      const remove = element('button', { type: 'button', 'aria-label': `Remove this ${type.element.name}` }, 'Remove');
      remove.addEventListener('click', () => {
        this.#items = this.#items.filter((other) => other !== item);
        item.node.remove();
        add.focus();
      });
      item.node.append(remove);
      this.#items.push(item);
      add.before(item.node);
      focusIn(item.node);
    });
    this.node = element('fieldset', { class: 'fact' }, element('legend', {}, label), add);
  }

  collect(pointer, places) {
    return this.#items.map((item, i) => item.collect(`${pointer}/${i}`, places));
  }
}

/** What takes a value of any type. */
export function fieldsFor(label, type) {
  if (!hasRecords(type)) {
    return valueField(label, type);
  }
  return type.kind === 'record' ? new RecordFields(label, type) : new ListFields(label, type);
}
