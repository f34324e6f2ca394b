import { count, element } from './dom.js';
import { showPeriod } from './values.js';

/** Levels shown at once. Deeper ones wait behind a button, since a proof can be large. */
const LEVELS = 4;

const KINDS = { rule: 'rule', fact: 'fact', row: 'table row', input: 'given fact', negation: 'negation', unit: 'unit in force' };

/** The note of a brief step says where its amount came from, so its kind would add nothing. */
function details({ kind, holds, source, unit, period }, brief) {
  return [
    !brief && holds && Object.hasOwn(KINDS, kind) && KINDS[kind],
    source && `${source.file}:${source.line.text}`,
    unit && `unit ${unit}`,
    period && `valid ${showPeriod(period)}`,
  ].filter(Boolean).join(' · ');
}

function folded(steps, brief) {
  const button = element('button', { type: 'button' }, `Show ${count(steps.length, 'more step')}`);
  button.addEventListener('click', () => {
    const list = tree(steps, brief);
    list.tabIndex = -1;
    button.replaceWith(list);
    list.focus();
  });
  return button;
}

function item(step, brief, levels) {
  const outcome = step.holds ? '' : ' fails';
  const mark = { class: `mark${outcome}`, role: 'img', 'aria-label': step.holds ? 'holds' : 'does not hold' };
  const below = step.steps ?? [];
  return element('li', {},
    step.kind !== 'omitted' && element('span', mark, step.holds ? '✓' : '✗'),
    element(brief ? 'span' : 'code', {}, step.goal),
    details(step, brief) && element('p', { class: 'details' }, details(step, brief)),
    step.note && element('p', { class: `note${outcome}` }, step.note),
    below.length > 0 && (levels > 1 ? tree(below, brief, levels - 1) : folded(below, brief)));
}

/** Steps, each above those that it rests on. */
export function tree(steps, brief = false, levels = LEVELS) {
  return element('ul', { class: 'steps' }, steps.map((step) => item(step, brief, levels)));
}

/** The proof of one answer, which is made when it is first opened. */
export function proof(label, step, open, brief) {
  const node = element('details', { class: 'proof' }, element('summary', {}, label));
  node.addEventListener('toggle', () => node.append(tree([step], brief)), { once: true });
  node.open = open;
  return node;
}
