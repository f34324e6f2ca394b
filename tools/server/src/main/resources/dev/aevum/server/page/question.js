import { byId, element } from './dom.js';
import { FactFields, title } from './fact.js';
import { timeField } from './field.js';
import { collectAll, fieldsFor, focusIn } from './group.js';

/** The form. What was typed stays when another entry is chosen. */
export class Question {
  #facts = [];
  #typed = new Map();

  /** The fields of the body last made, by JSON Pointer. */
  #places = new Map();

  constructor({ entries, timeline, hasBrief }, onChoice) {
    this.hasBrief = hasBrief;
    this.timeline = timeline;
    this.at = timeField('At', timeline, timeline === 'tuple' ? '' : 'Empty: the present.');
    this.ends = [timeField('From', timeline, 'Empty: the beginning.'), timeField('To', timeline, 'Empty: no end.')];
    byId('point').replaceChildren(this.at.node);
    byId('range').replaceChildren(...this.ends.map((field) => field.node));
    byId('modes').addEventListener('change', () => this.#showMode());
    byId('given').hidden = entries[0].facts.length + entries[0].typedInputs.length === 0;
    byId('adders').replaceChildren(
      ...entries[0].typedInputs.map((input) => element('div', { class: 'adder' }, this.#adder(input), element('p', { class: 'hint' }, input.remarks))),
      ...entries[0].facts.map((input) => this.#adder(input)));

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
      const key = `${name}:${JSON.stringify(type)}`;
      this.#typed.set(key, this.#typed.get(key) ?? fieldsFor(name, type));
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
    const button = element('button', { type: 'button' }, `Add ${title(input)}`);
    button.addEventListener('click', () => {
      const fact = new FactFields(input, this.timeline, (removed) => {
        this.#facts = this.#facts.filter((other) => other !== removed);
        removed.node.remove();
        button.focus();
      });
      this.#facts.push(fact);
      byId('facts').append(fact.node);
      focusIn(fact.node);
    });
    return button;
  }

  /** The body of the call; null, with the first wrong field in focus, if there is a mistake. */
  body() {
    const places = new Map();
    const body = { args: collectAll(this.entry.inputs, this.args, '/args', places) };
    this.#facts.forEach((fact) => fact.addTo(body, places));
    if (this.#isRange) {
      body.during = this.ends.map((field, i) => field.collect(`/during/${i}`, places));
    } else {
      const at = this.at.collect('/at', places);
      Object.assign(body, at !== null && { at });
    }
    if (this.entry.explains && byId('explain').checked) {
      body.explain = this.hasBrief ? 'brief' : true;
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
