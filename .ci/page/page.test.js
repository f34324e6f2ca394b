import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { behind, serve } from './servers.js';

const OFFLINE = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

let browser, shop, weeks, homes, proxy;

before(async () => {
  shop = await serve('shop.jar');
  weeks = await serve('weeks.jar', 'open-sesame');
  homes = await serve('homes.jar');
  proxy = await behind('/some/rules/', weeks);
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: OFFLINE });
});

after(async () => {
  await browser?.close();
  [shop, weeks, homes, proxy].forEach((server) => server?.stop());
});

/** Runs a visit, in which no script may fail, break the policy, or ask for what is not under the address. */
async function visit(url, options, steps) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => line.type() === 'error' && !line.text().startsWith('Failed to load') && faults.push(line.text()));
  page.on('request', (asked) => asked.url().startsWith(url.split('#')[0]) || asked.url().startsWith('data:') || faults.push(asked.url()));
  try {
    await page.goto(url);
    await steps(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(new RegExp(`^${label}( \\S+)?$`)).and(page.locator('.field input')).fill(value);
  }
}

async function settled(page) {
  await page.locator('#outcome[aria-busy=false]').waitFor();
  return page.locator('#summary').textContent();
}

async function ask(page, values = {}) {
  await fill(page, values);
  await page.getByRole('button', { name: 'Ask', exact: true }).click();
  return settled(page);
}

const cells = (page) => page.locator('td').allTextContents();
const boxes = (page) => page.locator('.bar').evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().toJSON()));

/** The label of the field in focus, and what a screen reader says after it. */
const focused = (page) => page.evaluate(() => {
  const control = document.activeElement;
  const described = control.getAttribute('aria-describedby').split(' ').map((id) => document.getElementById(id).textContent);
  return `${control.labels[0].textContent}: ${described[0]}`;
});

async function inspect(page, name) {
  await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'it scrolls sideways');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
}

test('the keyboard alone gets an answer and its explanation', () => visit(shop.url, {}, async (page) => {
  await page.getByLabel('customer').waitFor();
  for (const text of ['', 'ann', '100']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
  assert.equal(await settled(page), '1 answer');
  assert.deepEqual(await cells(page), ['119']);
  assert.match(await page.locator('.proof > .steps').textContent(), /rate\(0\.19\).*shop\.pl:11 · valid from 2023-05-06/);
}));

for (const [name, options] of Object.entries({
  wide: {},
  'wide-dark': { colorScheme: 'dark' },
  narrow: { viewport: { width: 360, height: 640 } },
})) {
  test(`a history with a fact, ${name}`, () => visit(shop.url, options, async (page) => {
    await page.getByRole('button', { name: 'Add exempt/1' }).click();
    await page.getByLabel('Over a range').check();
    const fact = { 'Argument 1': 'ann', 'Holds from': '2012-03-04', 'Holds to': '2012-03-04' };
    assert.equal(await ask(page, { customer: 'ann', net: '100', ...fact }), '6 answers, at any time');
    assert.deepEqual((await cells(page)).slice(3, 6), ['100', '2012-03-04', '2012-03-04']);
    const bars = await boxes(page);
    assert.equal(bars.length, 6);
    assert.ok(bars.every(({ width }) => width >= 4));
    assert.ok(Math.abs(bars[0].width / bars[1].width - 1889 / 3040) < 0.01, 'the bars are to scale');
    await inspect(page, name);
    await page.getByRole('button', { name: 'Remove this exempt' }).click();
    assert.equal(await ask(page, { From: '2020-08-01', To: '2020-08-31' }), '1 answer, 2020-08-01 to 2020-08-31');
  }));
}

test('no answer comes with the nearest misses', () => visit(shop.url, {}, async (page) => {
  assert.equal(await ask(page, { customer: 'ann', net: '100', At: '2023-05-05' }), 'No answer at 2023-05-05');
  assert.match(await page.locator('#results').textContent(), /Why not.*2023-05-04/);
  await inspect(page, 'misses');
}));

test('numbers keep every digit, both ways', () => visit(`${shop.url}#echo`, {}, async (page) => {
  await page.getByLabel('flag').selectOption('true');
  await ask(page, {
    whole: '9007199254740993123456789',
    day: '2020-02-29',
    parts: '0.10000000000000000000001, -.5',
    any: "f('a, b', [1r3, '12'])",
  });
  assert.deepEqual(await cells(page), ["all(9007199254740993123456790, 2020-02-29, true, [0.10000000000000000000001, -0.5], f('a, b', [1r3, '12']))"]);
}));

test('a mistake is shown beside its field', () => visit(shop.url, {}, async (page) => {
  await ask(page, { customer: 'ann', net: '1,000' });
  assert.match(await focused(page), /^net decimal: Expected a number/);
  await inspect(page, 'mistake');
  await ask(page, { net: '1e9999' });
  assert.match(await focused(page), /^net decimal: [^/]*digits/);
  await page.getByLabel('Over a range').check();
  await ask(page, { net: '1', From: '2021-01-01', To: '2020-01-01' });
  assert.match(await focused(page), /^To: .*ends before it starts/);
  await page.getByRole('button', { name: 'Add exempt/1' }).click();
  await ask(page, { To: '', 'Argument 1': 'ann', 'Holds from': '2021-01-01', 'Holds to': '2020-01-01' });
  assert.match(await focused(page), /^Holds to: .*ends before it starts/);
}));

test('bars are to scale on the other timelines', () => visit(shop.url, {}, async (page) => {
  const secondThreeTimesAsLong = {
    integer: '[[9007199254740993, 9007199254740993], [9007199254740995, 9007199254740997]]',
    clock: '[["23:00", "23:59"], ["25:00", "27:59"]]',
    datetime: '[["2020-01-01T00:00:00Z", "2020-01-01T00:00:00Z"], ["2020-01-01T00:00:02Z", "2020-01-01T00:00:04Z"]]',
    dense: '[[{"numerator": 2, "denominator": 3}, 1], [{"functor": "open", "args": [1.5]}, 2.5]]',
  };
  await page.getByLabel('customer').waitFor();
  for (const example of Object.entries(secondThreeTimesAsLong)) {
    await page.evaluate(async ([timeline, periods]) => {
      const [{ chart }, { parse }] = await Promise.all([import('./page/chart.js'), import('./page/json.js')]);
      document.getElementById('results').replaceChildren(chart([{ label: 'p', periods: parse(periods) }], timeline));
    }, example);
    const [first, second] = await boxes(page);
    assert.ok(Math.abs(second.width / first.width - 3) < 0.01 && first.right < second.left, example[0]);
  }
}));

test('names, answers and errors stay text', () => visit(shop.url, {}, async (page) => {
  await page.getByLabel('Entry').selectOption('broken');
  assert.equal(await ask(page), 'The call failed');
  assert.match(await page.locator('#results').textContent(), /<i>thrown<\/i>/);
  assert.equal(await page.locator('i').count(), 0);
  await page.getByLabel('Entry').selectOption('<i>odd/name');
  await page.getByLabel('Over a range').check();
  await ask(page);
  assert.deepEqual(await cells(page), ['<i>one</i> & "two"', 'beginning', 'no end']);
  assert.equal(await page.locator('i').count(), 0);
}));

test('a token, a prefix and a tuple timeline', () => visit(proxy.url, {}, async (page) => {
  await fill(page, { Token: 'wrong' });
  await page.keyboard.press('Enter');
  await page.getByText('does not accept this token').waitFor();
  await inspect(page, 'token');
  await fill(page, { Token: 'open-sesame' });
  await page.keyboard.press('Enter');
  await ask(page, { At: '2020, 99' });
  assert.match(await focused(page), /^At: Cannot use the time/);
  await page.getByLabel('Over a range').check();
  await ask(page);
  const [tea, cake] = await boxes(page);
  assert.ok(tea.right <= cake.left + 1);
  weeks.stop();
  await page.waitForFunction(async () => (await fetch('health')).status === 502);
  assert.equal(await ask(page), 'The call failed');
}));

test('a typed input has a form, and the brief explanation comes first', () => visit(homes.url, {}, async (page) => {
  const add = page.getByRole('button', { name: 'Add Wage of ‹person›' });
  const addWage = async () => {
    await add.click();
    await page.keyboard.type('ann');
    await page.getByLabel('amount').last().fill('10');
  };
  await page.getByText('Act, section 2. Default: 0.').waitFor();
  await page.getByLabel('person').fill('ann');
  await addWage();
  await ask(page);
  assert.deepEqual(await cells(page), ['2.5']);
  const proof = page.locator('.proof > .steps');
  assert.match(await proof.textContent(), /Tax of ann = 2\.5.*Wage of ann = 10.*supplied/);
  await inspect(page, 'brief');

  await page.getByLabel('amount').fill('99');
  await page.getByRole('button', { name: 'full explanation' }).click();
  await settled(page);
  assert.match(await proof.textContent(), /wage\(ann,10\)/);

  await addWage();
  assert.equal(await ask(page), 'Check the marked fields');
  assert.match(await page.locator('.fact').last().getByRole('alert').textContent(), /has two values/);
}));

test('choices, records and instants are typed and shown', () => visit(`${homes.url}#echo`, { viewport: { width: 360, height: 640 } }, async (page) => {
  await ask(page);
  assert.equal(await focused(page), 'tenure: Choose one.');
  await page.getByLabel('tenure').selectOption('owner');
  await page.getByRole('button', { name: 'Add visit' }).click();
  await page.getByLabel('tenure').last().selectOption('tenant');
  await ask(page, { seen: '2024-05-01 14:00' });
  assert.match(await focused(page), /^seen datetime: Expected a date and time with an offset/);
  await ask(page, { seen: '2024-05-01 14:00+02:00' });
  assert.deepEqual(await cells(page), ['[visit(tenure: tenant, seen: 2024-05-01T12:00:00Z)]']);
  await inspect(page, 'records');
  await page.getByRole('button', { name: 'Remove this visit' }).click();
  await ask(page);
  assert.deepEqual(await cells(page), ['[]']);
}));
