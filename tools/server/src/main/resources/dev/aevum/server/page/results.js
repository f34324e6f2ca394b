import { chart } from './chart.js';
import { count, element } from './dom.js';
import { proof, tree } from './explanation.js';
import { showPeriod, showTime, showTyped } from './values.js';

const heading = (text) => element('h3', {}, text);

/** A reply, with the entry and the body that it answers. */
export class Results {
  constructor(entry, body, reply) {
    this.entry = entry;
    this.body = body;
    this.reply = reply;
    this.answers = reply.answers;
  }

  summary() {
    const { at, during } = this.body;
    const when = during ? showPeriod(during).replace('always', 'at any time') : at && `at ${showTime(at)}`;
    const found = this.answers.length === 0 ? 'No answer' : count(this.answers.length, 'answer');
    return [this.reply.truncated ? `The first ${found}` : found, when].filter(Boolean).join(during ? ', ' : ' ');
  }

  nodes(timeline) {
    if (this.answers.length === 0) {
      return this.reply.misses?.length ? [heading('Why not'), tree(this.reply.misses)] : [];
    }
    return [
      this.reply.truncated && element('p', { class: 'hint' }, "There are more answers than the server's limit lets it give."),
      this.#table(),
      this.body.during && [heading('Timeline'), chart(this.#rows(), timeline)],
      this.body.explain && [heading('Why'), ...this.answers.map((answer, i) => proof(this.#title(answer), answer.explanation, i === 0, this.body.explain === 'brief'))],
    ].flat().filter(Boolean);
  }

  /** An output may have the name that constraints go by. */
  #constraints(answer) {
    return this.entry.outputs.some(({ name }) => name === 'constraints') ? [] : answer.constraints ?? [];
  }

  #table() {
    const columns = this.entry.outputs.map(({ name, type }) => ({ name, text: (answer) => showTyped(answer[name], type) }));
    if (columns.length === 0) {
      columns.push({ name: this.entry.name, text: () => 'holds' });
    }
    if (this.answers.some((answer) => this.#constraints(answer).length > 0)) {
      columns.push({ name: 'Where', text: (answer) => this.#constraints(answer).join(', ') });
    }
    if (this.body.during) {
      const end = (i, open) => ({ during }) => (during[i] === null ? open : showTime(during[i]));
      columns.push({ name: 'From', style: 'time', text: end(0, 'beginning') }, { name: 'To', style: 'time', text: end(1, 'no end') });
    }
    const row = (answer) => element('tr', {}, columns.map(({ text, style = 'value' }) => element('td', { class: style }, text(answer))));
    return element('div', { class: 'scroll', role: 'region', 'aria-label': 'Table of answers', tabindex: 0 },
      element('table', {},
        element('thead', {}, element('tr', {}, columns.map(({ name }) => element('th', { scope: 'col' }, name)))),
        element('tbody', {}, this.answers.map(row))));
  }

  #label(answer) {
    const parts = this.entry.outputs.map(({ name, type }) => `${name} = ${showTyped(answer[name], type, true)}`);
    return [...parts, ...this.#constraints(answer)].join(', ') || this.entry.name;
  }

  #title(answer) {
    return [element('code', {}, this.#label(answer)), this.body.during && element('span', { class: 'type' }, ` ${showPeriod(answer.during)}`)];
  }

  #rows() {
    const rows = new Map();
    for (const answer of this.answers) {
      const label = this.#label(answer);
      rows.set(label, rows.get(label) ?? { label, periods: [] });
      rows.get(label).periods.push(answer.during);
    }
    return [...rows.values()];
  }
}
