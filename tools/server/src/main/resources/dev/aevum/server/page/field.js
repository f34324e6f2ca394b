import { element } from './dom.js';
import { Mistake, readTime, readValue } from './values.js';

const TIME_EXAMPLES = { integer: '2020', datetime: '2020-08-01T09:30:00Z', clock: '09:30', dense: '5.75', tuple: '2024, 17' };
const VALUE_HINTS = {
  list: 'Separate the items with commas.',
  term: "As in Prolog: 12.5, ann, [a, b] or f('x y').",
  datetime: 'Such as 2020-08-01T09:30Z or 2020-08-01T11:30+02:00.',
};

let made = 0;

/** A labelled control, with room for its error. */
export class Field {
  constructor(label, control, { read, hint = '' }) {
    const id = `field-${++made}`;
    this.control = control;
    this.read = read;
    this.error = element('p', { id: `${id}-error`, class: 'error' });
    control.id = id;
    control.setAttribute('aria-describedby', `${id}-error ${id}-hint`);
    control.addEventListener('input', () => this.complain(''));
    this.node = element('div', { class: 'field' },
      element('label', { for: id }, label), control, this.error, element('p', { id: `${id}-hint`, class: 'hint' }, hint));
  }

  /** Shows an error, or with an empty message clears it. */
  complain(message) {
    this.error.textContent = message;
    this.control.setAttribute('aria-invalid', message !== '');
  }

  /** The value, which is noted in `places` under its JSON Pointer. */
  collect(pointer, places) {
    const value = this.value();
    places.set(pointer, { field: this, value });
    return value;
  }

  /** The value as JSON has it; undefined, with the error shown, if there is none. */
  value() {
    try {
      // A half-filled date control reads as an empty one.
      if (this.control.validity.badInput) {
        throw new Mistake('Enter a whole date that exists.');
      }
      const value = this.read(this.control.value);
      this.complain('');
      return value;
    } catch (error) {
      if (!(error instanceof Mistake)) {
        throw error;
      }
      this.complain(error.message);
      return undefined;
    }
  }
}

// A number control would round, and would follow the browser's locale.
const textControl = () => element('input', { type: 'text', autocapitalize: 'off', spellcheck: 'false' });
const dateControl = () => element('input', { type: 'date', max: '9999-12-31' });
const truthControl = () => element('select', {}, element('option', {}, 'false'), element('option', {}, 'true'));

/** Nothing is chosen at first, so that no choice is made by oversight. */
function choiceField(label, { choices }) {
  const control = element('select', {}, element('option', { value: '' }, 'Choose…'), choices.map((choice, i) => element('option', { value: i }, choice)));
  return new Field(label, control, {
    read(index) {
      if (index === '') {
        throw new Mistake('Choose one.');
      }
      return choices[index];
    },
  });
}

export function valueField(label, type, hint = VALUE_HINTS[type.kind]) {
  if (type.kind === 'oneof') {
    return choiceField(label, type);
  }
  const control = ({ date: dateControl, bool: truthControl }[type.kind] ?? textControl)();
  const kind = type.name && element('span', { class: 'type' }, ` ${type.name}`);
  return new Field([label, kind], control, { read: (text) => readValue(text, type), hint });
}

export function timeField(label, timeline, empty) {
  const example = TIME_EXAMPLES[timeline];
  const hint = [example && `Such as ${example}.`, empty].filter(Boolean).join(' ');
  return new Field(label, example ? textControl() : dateControl(), { read: readTime, hint });
}
