import { element } from './dom.js';
import { timeField, valueField } from './field.js';
import { below, collectAll, fieldsFor } from './group.js';

/** An input in words. Until a fact has values, its label shows the names of the arguments. */
export const title = ({ name, arity, label }) => (arity === undefined ? label?.replace(/\{([^{}]*)\}/g, '‹$1›') ?? name : `${name}/${arity}`);

/** The fields of one fact, of an input that has either `parameters` or only an `arity`. */
export class FactFields {
  constructor(input, timeline, remove) {
    this.input = input;
    this.args = input.parameters?.map(({ name, type }) => fieldsFor(name, type))
      ?? Array.from({ length: input.arity }, (_, i) => valueField(`Argument ${i + 1}`, { kind: 'term' }, ''));
    this.ends = input.isDated === false ? [] : [timeField('Holds from', timeline), timeField('Holds to', timeline)];
    const button = element('button', { type: 'button', 'aria-label': `Remove this ${input.name}` }, 'Remove');
    button.addEventListener('click', () => remove(this));
    const pair = (fields) => fields.length > 0 && element('div', { class: 'pair' }, fields.map((field) => field.node));
    this.error = element('p', { class: 'error', role: 'alert' });
    this.node = element('fieldset', { class: 'fact', tabindex: -1 },
      element('legend', {}, title(input)), this.error, pair(this.args), pair(this.ends),
      this.ends.length > 0 && element('p', { class: 'hint' }, 'With no times, it always holds.'), button);
    this.control = this.node;
  }

  /** Shows what is wrong with the fact as a whole. */
  complain(message) {
    this.error.textContent = message;
  }

  /** Adds the fact to the body of a call. */
  addTo(body, places) {
    const { name, parameters } = this.input;
    const [holder, key] = parameters ? [body.inputs ??= Object.create(null), name] : [body, 'facts'];
    const facts = holder[key] ??= [];
    const pointer = `${below(parameters ? '/inputs' : '', key)}/${facts.length}`;
    const list = (part, fields) => fields.map((field, i) => field.collect(`${pointer}/${part}/${i}`, places));
    const fact = parameters ? collectAll(parameters, this.args, pointer, places) : { functor: name, args: list('args', this.args) };
    const during = list('during', this.ends);
    facts.push(Object.assign(fact, during.some((end) => end !== null) && { during }));
    // After its fields, so that a problem goes to one of them if it can.
    this.complain('');
    places.set(pointer, { field: this, value: fact });
  }
}
