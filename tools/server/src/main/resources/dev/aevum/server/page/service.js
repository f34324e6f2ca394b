// The server, as its OpenAPI document describes it. Addresses are relative, for any path prefix.
import { parse } from './json.js';

/** Why a request has no answers: the server's problem, or one made up for a failed connection. */
export class Problem extends Error {
  constructor({ code, detail, pointer }) {
    super(detail);
    this.code = code;
    this.pointer = pointer;
  }
}

let token = '';

export function useToken(text) {
  token = text;
}

export async function request(path, body) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const call = body && { method: 'POST', body, headers: { ...headers, 'Content-Type': 'application/json' } };
  let response;
  let text;
  try {
    response = await fetch(path, { cache: 'no-store', headers, ...call });
    text = await response.text();
  } catch {
    throw new Problem({ code: 'unreachable', detail: 'The server cannot be reached.' });
  }
  let reply;
  try {
    reply = parse(text);
  } catch {
    // A proxy answered, with a page of its own.
  }
  if (response.ok && reply) {
    return reply;
  }
  throw new Problem(reply?.detail ? reply : { code: 'unreadable', detail: `The reply, with status ${response.status}, cannot be read.` });
}

const KINDS = {
  string: 'atom', integer: 'integer', boolean: 'bool', array: 'list', object: 'record',
  date: 'date', 'date-time': 'datetime', decimal: 'decimal', double: 'float',
};

function typeOf(schema) {
  if (schema.enum) {
    return { kind: 'oneof', name: schema.title, choices: schema.enum.filter((choice) => choice !== null) };
  }
  const kind = schema.$ref ? 'term' : KINDS[schema.format ?? schema.type[0]];
  if (kind === 'record') {
    return { kind, name: schema.title, fields: parameters(schema) };
  }
  const element = kind === 'list' ? typeOf(schema.items) : null;
  return { kind, element, name: element ? `list(${element.name})` : kind };
}

const parameters = (schema) => schema.required.map((name) => ({ name, type: typeOf(schema.properties[name]) }));
const properties = (message) => message.content['application/json'].schema.properties;

function typedInput([name, { title, description, items }]) {
  return { name, label: title, remarks: description, parameters: parameters(items), isDated: !items.required.includes('during') };
}

function entry(path, { post }) {
  const call = properties(post.requestBody);
  const typedInputs = Object.entries(call.inputs?.properties ?? {}).map(typedInput);
  const isUntyped = ({ name, arity }) => !typedInputs.some((input) => input.name === name && input.parameters.length === arity);
  return {
    name: post.operationId,
    path: path.slice(1),
    inputs: parameters(call.args),
    outputs: parameters(properties(post.responses['200']).answers.items),
    hasHistory: 'during' in call,
    explains: 'explain' in call,
    typedInputs,
    facts: (call.facts?.items.oneOf ?? []).map(({ properties: fact }) => ({
      name: fact.functor.const,
      arity: Number(fact.args.minItems.text),
    })).filter(isUntyped),
  };
}

export async function describe() {
  const { info, paths } = await request('openapi.json');
  return {
    revision: info.version,
    timeline: info['x-timeline'],
    hasBrief: info['x-brief'],
    entries: Object.entries(paths).filter(([, item]) => item.post).map(([path, item]) => entry(path, item)),
  };
}
