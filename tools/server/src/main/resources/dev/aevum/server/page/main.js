import { byId, element } from './dom.js';
import { Field } from './field.js';
import { stringify } from './json.js';
import { Question } from './question.js';
import { Results } from './results.js';
import { Problem, describe, request, useToken } from './service.js';
import { Mistake } from './values.js';

let question;

/** Stands for the call whose reply is awaited. A reply to any other is dropped. */
let awaited = null;

const token = new Field('Token', element('input', { type: 'password', autocomplete: 'off' }), {
  hint: 'It is sent only to this server, and forgotten when you leave the page.',
  read(text) {
    if (!/^[ -~]+$/.test(text.trim())) {
      throw new Mistake('Enter the token, which is plain ASCII.');
    }
    return text.trim();
  },
});

const paragraph = (style, text) => element('p', { class: style }, text);

function show(summary, ...nodes) {
  awaited = null;
  byId('outcome').setAttribute('aria-busy', false);
  byId('summary').textContent = summary;
  byId('results').replaceChildren(...nodes);
}

const invite = () => show('Answers', paragraph('hint', 'Fill in the form and choose Ask. Ask over a range to see a timeline.'));

function lock(locked) {
  byId('unlock').hidden = !locked;
  byId('desk').hidden = locked;
  if (locked) {
    token.complain(token.control.value ? 'The server does not accept this token.' : '');
    token.control.focus();
  }
}

async function connect() {
  byId('trouble').textContent = '';
  try {
    const rules = await describe();
    byId('about').textContent = `${rules.timeline} timeline · revision ${rules.revision.slice(0, 12)}`;
    question ??= new Question(rules, invite);
    const unlocked = !byId('unlock').hidden;
    lock(false);
    if (unlocked) {
      byId('entry').focus();
    }
  } catch (problem) {
    if (problem.code === 'unauthorized') {
      lock(true);
    } else {
      byId('trouble').textContent = problem.message;
    }
  }
}

/** A rule base that cannot explain says so before it runs anything, so it is asked again. */
async function call(entry, body, remarks) {
  try {
    return await request(entry.path, stringify(body));
  } catch (problem) {
    if (problem.pointer !== '/explain') {
      throw problem;
    }
    remarks.push(paragraph('hint', `No explanation: ${problem.message.replace('/explain: ', '')}`));
    delete body.explain;
    return request(entry.path, stringify(body));
  }
}

/** Asks the question that was answered, whatever the form holds by now. */
function fullExplanation(entry, body) {
  const button = element('button', { type: 'button' }, 'Ask again for the full explanation');
  button.addEventListener('click', () => awaited === null && ask(entry, { ...body, explain: true }));
  return element('p', {}, button);
}

async function ask(entry, body) {
  if (body === null) {
    show('Check the marked fields');
    return;
  }
  awaited = body;
  byId('summary').textContent = 'Asking…';
  byId('outcome').setAttribute('aria-busy', true);
  const remarks = [];
  try {
    const reply = await call(entry, body, remarks);
    if (awaited === body) {
      const results = new Results(entry, body, reply);
      const sent = element('details', { class: 'request' },
        element('summary', {}, 'The request'), element('pre', {}, `POST /${entry.path}\n${stringify(body)}`));
      const more = body.explain === 'brief' && reply.answers.length > 0 ? [fullExplanation(entry, body)] : [];
      show(results.summary(), ...results.nodes(question.timeline), ...more, ...remarks, sent);
      reveal();
    }
  } catch (problem) {
    if (awaited === body) {
      fail(problem);
    }
  }
}

function fail(problem) {
  if (problem.code === 'unauthorized') {
    invite();
    lock(true);
  } else if (problem instanceof Problem && question.blame(problem)) {
    show('Check the marked fields');
  } else {
    show('The call failed', element('p', { class: 'problem', role: 'alert' }, problem.message));
    reveal();
  }
}

/** On a narrow screen the outcome is below the form, and beside a long form it is above the button. */
function reveal() {
  const { top } = byId('outcome').getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) {
    byId('outcome').scrollIntoView();
  }
}

byId('token').append(token.node);
byId('unlock').addEventListener('submit', (event) => {
  event.preventDefault();
  const text = token.value();
  if (text !== undefined) {
    useToken(text);
    connect();
  }
});
byId('question').addEventListener('submit', (event) => {
  event.preventDefault();
  // An entry may update a store, so a double click must not call it twice.
  if (awaited === null) {
    ask(question.entry, question.body());
  }
});
connect();
