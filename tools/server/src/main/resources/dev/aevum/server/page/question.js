import { byId, element } from './dom.js';
import { timeField, valueField } from './field.js';

/** The fields of one input fact. */
class FactFields {
  constructor({ name, arity }, timeline, remove) {
    this.name = name;
    this.args = Array.from({ length: arity }, (_, i) => valueField(`Argument ${i + 1}`, { kind: 'term' }, ''));
    this.ends = [timeField('Holds from', timeline), timeField('Holds to', timeline)];
    const button = element('button', { type: 'button', 'aria-label': `Remove this ${name}` }, 'Remove');
    button.addEventListener('click', () => remove(this));
    const pair = (fields) => fields.length > 0 && element('div', { class: 'pair' }, fields.map((field) => field.node));
    this.node = element('fieldset', { class: 'fact' },
      element('legend', {}, `${name}/${arity}`), pair(this.args), pair(this.ends),
      element('p', { class: 'hint' }, 'With no times, it always holds.'), button);
  }
}

/** The form. What was typed stays when another entry is chosen. */
export class Question {
  #facts = [];
  #typed = new Map();

  /** The fields of the body last made, by JSON Pointer. */
  #places = new Map();

  constructor({ entries, timeline }, onChoice) {
    this.timeline = timeline;
    this.at = timeField('At', timeline, timeline === 'tuple' ? '' : 'Empty: the present.');
    this.ends = [timeField('From', timeline, 'Empty: the beginning.'), timeField('To', timeline, 'Empty: no end.')];
    byId('point').replaceChildren(this.at.node);
    byId('range').replaceChildren(...this.ends.map((field) => field.node));
    byId('modes').addEventListener('change', () => this.#showMode());
    byId('given').hidden = entries[0].facts.length === 0;
    byId('adders').replaceChildren(...entries[0].facts.map((input) => this.#adder(input)));

    const menu = byId('entry');
    menu.replaceChildren(...entries.map(({ name }) => element('option', {}, name)));
    const choose = (index) => {
      menu.selectedIndex = index;
      this.#choose(entries[index]);
      onChoice();
    };
    const follow = () => choose(Math.max(0, entries.findIndex(({ name }) => location.hash === `#${encodeURIComponent(name)}`)));
    menu.addEventListener('change', () => {
      choose(menu.selectedIndex);
      history.replaceState(null, '', `#${encodeURIComponent(this.entry.name)}`);
    });
    addEventListener('hashchange', follow);
    follow();
  }

  #choose(entry) {
    this.entry = entry;
    document.title = `${entry.name} · Aevum`;
    this.args = entry.inputs.map(({ name, type }) => {
      const key = `${name}:${type.name}`;
      this.#typed.set(key, this.#typed.get(key) ?? valueField(name, type));
      return this.#typed.get(key);
    });
    byId('arguments').replaceChildren(...this.args.map((field) => field.node));
    byId('inputs').hidden = this.args.length === 0;
    byId('gives').textContent = entry.outputs.length ? `Gives ${entry.outputs.map(({ name }) => name).join(', ')}.` : 'Holds or does not.';
    byId('explaining').hidden = !entry.explains;
    byId('modes').hidden = !entry.hasHistory;
    this.#showMode();
  }

  get #isRange() {
    return this.entry.hasHistory && byId('over-range').checked;
  }

  #showMode() {
    byId('point').hidden = this.#isRange;
    byId('range').hidden = !this.#isRange;
  }

  #adder(input) {
    const button = element('button', { type: 'button' }, `Add ${input.name}/${input.arity}`);
    button.addEventListener('click', () => {
      const fact = new FactFields(input, this.timeline, (removed) => {
        this.#facts = this.#facts.filter((other) => other !== removed);
        removed.node.remove();
        button.focus();
      });
      this.#facts.push(fact);
      byId('facts').append(fact.node);
      fact.node.querySelector('input').focus();
    });
    return button;
  }

  /** The body of the call; null, with the first wrong field in focus, if there is a mistake. */
  body() {
    const places = new Map();
    const read = (pointer, field) => {
      const value = field.value();
      places.set(pointer, { field, value });
      return value;
    };
    const readAll = (pointer, fields) => fields.map((field, i) => read(`${pointer}/${i}`, field));
    const body = { args: Object.create(null) };
    this.entry.inputs.forEach(({ name }, i) => {
      body.args[name] = read(`/args/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`, this.args[i]);
    });
    if (this.#facts.length > 0) {
      body.facts = this.#facts.map((fact, i) => {
        const args = readAll(`/facts/${i}/args`, fact.args);
        const during = readAll(`/facts/${i}/during`, fact.ends);
        return { functor: fact.name, args, ...(during.some((end) => end !== null) && { during }) };
      });
    }
    if (this.#isRange) {
      body.during = readAll('/during', this.ends);
    } else {
      const at = read('/at', this.at);
      Object.assign(body, at !== null && { at });
    }
    if (this.entry.explains && byId('explain').checked) {
      body.explain = true;
    }
    this.#places = places;
    const wrong = [...places.values()].find(({ value }) => value === undefined);
    wrong?.field.control.focus();
    return wrong ? null : body;
  }

  /** Shows the server's problem beside its field, and tells whether it has one. */
  blame(problem) {
    const isAbout = ([at]) => `${problem.pointer}/`.startsWith(`${at}/`);
    const [pointer, place] = [...this.#places].find(isAbout) ?? [];
    if (place) {
      const { message } = problem;
      const cause = problem.pointer === pointer ? message.replace(`${pointer}: `, '') : message;
      place.field.complain(cause[0].toUpperCase() + cause.slice(1));
      place.field.control.focus();
    }
    return place !== undefined;
  }
}
