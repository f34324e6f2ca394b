// A history as bars, under an axis that is labelled where answers change.
import { element } from './dom.js';
import { Exact } from './json.js';
import { showPeriod, showTime } from './values.js';

/** The share of the changes' span that is added for a period without an end. */
const MARGIN = 0.125;

function seconds(text) {
  const [, year, rest] = /^\+?(\d+)(-.*)$/.exec(text);
  return Date.parse(`+${year.padStart(6, '0')}${rest}${rest.includes('T') ? '' : 'T00:00Z'}`) / 1000;
}

function rational(time) {
  if (time.args) {
    return rational(time.args[0]);
  }
  return time instanceof Exact ? Number(time.text) : rational(time.numerator) / rational(time.denominator);
}

function compareTuples(a, b) {
  const [left, right] = [a, b].map((tuple) => [tuple].flat().map(rational));
  return left.map((part, i) => part - right[i]).find((difference) => difference !== 0) ?? 0;
}

/** Where a time starts, and how long it lasts. Tuples have only an order. */
function scale(timeline, times) {
  switch (timeline) {
    case 'date':
      return { place: (time) => seconds(time) / 86400, step: 1 };
    case 'datetime':
      return { place: seconds, step: 1 };
    case 'clock':
      return { place: (time) => time.split(':')[0] * 60 + Number(time.split(':')[1]), step: 1 };
    case 'dense':
      return { place: rational, step: 0 };
    case 'integer':
      return { place: (time) => Number(BigInt(time.text) - BigInt(times[0].text)), step: 1 };
    default: {
      const order = [...new Set(times.toSorted(compareTuples).map(showTime))];
      return { place: (time) => order.indexOf(showTime(time)), step: 1 };
    }
  }
}

/** Tables often write "for ever" as a day of the year 9999. */
const isOpen = (time) => time === null || (typeof time === 'string' && time.startsWith('9999-'));

/** Shows each label that has room, and looks again when the width changes. */
function axis(ticks) {
  const labels = ticks.map(({ at, label }) => {
    const tick = element('span', { class: 'tick' }, label);
    tick.style.left = `${at}%`;
    return tick;
  });
  const node = element('div', { class: 'axis', 'aria-hidden': 'true' });
  new ResizeObserver(() => {
    node.replaceChildren(element('span', { class: 'tick' }, '0'.repeat(100)));
    const character = node.firstChild.offsetWidth / 100;
    const width = node.offsetWidth;
    let free = 0;
    node.replaceChildren(...labels.filter((tick, i) => {
      const [x, length] = [(ticks[i].at / 100) * width, (ticks[i].label.length + 2) * character];
      const left = tick.classList.toggle('late', x + length > width) ? x - length : x;
      const fits = left >= free;
      free = fits ? left + length : free;
      return fits;
    }));
  }).observe(node);
  return node;
}

/** Draws rows of {label, periods}. */
export function chart(rows, timeline) {
  const periods = rows.flatMap((row) => row.periods);
  const { place, step } = scale(timeline, periods.flat().filter((time) => !isOpen(time)));
  const changes = new Map();
  periods.forEach(([, end]) => isOpen(end) || changes.set(place(end) + step, end));
  periods.forEach(([start]) => start === null || changes.set(place(start), start));
  const places = [...changes.keys()].sort((a, b) => a - b);
  const margin = (places.at(-1) - places[0]) * MARGIN || 1;
  const alone = places.length === 1;
  const left = places[0] - (alone || periods.some(([start]) => start === null) ? margin : 0);
  const right = places.at(-1) + (alone || periods.some(([, end]) => isOpen(end)) ? margin : 0);
  const percent = (at) => (100 * (at - left)) / (right - left);

  function bar([start, end]) {
    const from = start === null ? 0 : percent(place(start));
    const to = isOpen(end) ? 100 : percent(place(end) + step);
    const node = element('span', { class: 'bar', title: showPeriod([start, end]) });
    node.classList.toggle('comes-in', start === null);
    node.classList.toggle('goes-on', isOpen(end));
    node.style.left = `min(${from}%, 100% - 4px)`;
    node.style.width = `${to - from}%`;
    return node;
  }

  return element('div', {},
    places.length > 0 && axis(places.map((at) => ({ at: percent(at), label: showTime(changes.get(at)) }))),
    element('ul', { class: 'chart' }, rows.map((row) => element('li', {},
      element('code', {}, row.label),
      element('div', { class: 'track', 'aria-hidden': 'true' }, row.periods.map(bar)),
      element('p', { class: 'dates' }, row.periods.map((period) => element('span', {}, `${showPeriod(period)} `)))))),
    timeline === 'tuple' && element('p', { class: 'hint' }, 'Times are drawn in order, not to scale.'));
}
