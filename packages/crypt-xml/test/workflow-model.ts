import { generateKeyPairSync } from 'node:crypto';
import { CryptXmlError } from '../src';
import { mergeDocuments } from '../src/merge/merge';
import { resolveSettings } from '../src/options/settings';
import { using } from './keys';

// A plain model of a file that three people share, and the steps that they take on the real one.

function person(name, { publicKey, privateKey }) {
  return { own: { name, privateKey }, pub: { name, publicKey } };
}

export const PEOPLE = {
  ann: person('ann', generateKeyPairSync('ec', { namedCurve: 'P-256' })),
  ben: person('ben', generateKeyPairSync('ed25519')),
  cat: person('cat', generateKeyPairSync('ec', { namedCurve: 'P-256' })),
};
export const NAMES = Object.keys(PEOPLE);

/** One secret to a line, so that a step can move or copy it. Those of a kind look alike. */
const LINES = {
  content: (name, value) => `<entry name="${name}"><pw encrypt="true">${value}</pw></entry>`,
  attribute: (name, value) => `<add name="${name}" value="${value}" encrypt="@value"/>`,
  element: (name, value) => `<user name="${name}" password="${value}" encrypt="element"/>`,
  selected: (name, value) => `<pool name="${name}" password="${value}"/>`,
};
export const KINDS = Object.keys(LINES);

const xpathOf = ({ kind, name }) =>
  `//*[@name="${name}"]/${{ content: 'pw', attribute: '@value' }[kind] ?? '@password'}`;

export interface State {
  xml: string;
  secrets: { name: string; kind: string; value: string; readers: string[] }[];
}

let serial = 0;
const newName = () => `n${serial++}`;
const newValue = () => `plum-${String(serial++).padStart(6, '0')}`;
const publicKeys = (names) => names.map((name) => PEOPLE[name].pub);
const as = (name) => using(PEOPLE[name].own);
const everyone = () => using(NAMES.map((name) => PEOPLE[name].own));
const append = (xml, line) => xml.replace('</config>', `${line}\n</config>`);
const lineOf = ({ name }) => new RegExp(`^.*name="${name}".*\n`, 'm');

/** Each takes a state and a random choice, and gives the next state. */
export const STEPS = {
  async encrypt({ xml, secrets }: State, { kind, readers }) {
    const secret = { name: newName(), kind, value: newValue(), readers };
    const options = kind === 'selected' ? { xpath: xpathOf(secret) } : {};
    const plain = append(xml, LINES[kind](secret.name, secret.value));
    return {
      xml: await using(publicKeys(readers)).encrypt(plain, options),
      secrets: [...secrets, secret],
    };
  },
  async set(state: State, { secret, actor }) {
    const value = newValue();
    return {
      xml: await as(actor).set(state.xml, xpathOf(secret), value),
      secrets: updated(state, secret, { value }),
    };
  },
  async rotate(state: State, { who, isRemoval }) {
    const present = state.secrets.some(({ readers }) => readers.includes(who));
    const isLast = state.secrets.some(({ readers }) => readers.join() === who);
    if (isRemoval && (!present || isLast)) return state;
    const xml = await everyone().rotate(
      state.xml,
      isRemoval ? { remove: [who] } : { add: publicKeys([who]) },
    );
    const change = (readers) =>
      NAMES.filter((name) => (name === who ? !isRemoval : readers.includes(name)));
    return { xml, secrets: state.secrets.map((one) => ({ ...one, readers: change(one.readers) })) };
  },
  move: (state: State, choice) =>
    edit(state, choice, {}, (draft, line) =>
      draft.replace(line, '').replace('<config>\n', `$&${line}`),
    ),
  rename(state: State, choice) {
    const name = newName();
    return edit(state, choice, { name }, (draft, line) =>
      draft.replace(line, line.replace(choice.secret.name, name)),
    );
  },
  unmark: (state: State, choice) =>
    edit(state, choice, {}, (draft, line) =>
      draft.replace(line, line.replace(/ encrypt="[^"]*"/, '')),
    ),
  async remove(state: State, { secret, actor, ids }) {
    const xml = await as(actor).edit(state.xml, (draft) => draft.replace(lineOf(secret), ''), {
      ids,
    });
    return { xml, secrets: state.secrets.filter((one) => one !== secret) };
  },
  async duplicate(state: State, { secret, actor, ids, readers, ...choice }) {
    // The name of an element that is encrypted whole is part of its secret.
    const isChanged = choice.isChanged || secret.kind === 'element';
    const copy = { ...secret, name: newName(), ...(isChanged && { value: newValue(), readers }) };
    const change = (draft) => {
      const line = lineOf(secret)
        .exec(draft)[0]
        .replace(secret.name, copy.name)
        .replace(secret.value, copy.value);
      return append(
        draft,
        (isChanged ? line.replace(/encrypt-id="\d+"/, 'encrypt-id="new"') : line).trimEnd(),
      );
    };
    const xml = await as(actor).edit(
      state.xml,
      change,
      isChanged ? { recipients: publicKeys(readers), ids } : { ids },
    );
    return { xml, secrets: [...state.secrets, copy] };
  },
};

/** Steps that may be refused. If one is not, the state that it gives must hold like any other. */
export const RISKY_STEPS = {
  commentOut: (state: State, choice) =>
    edit(state, { ...choice, isChanged: false }, { readers: [] }, (draft, line) => {
      const text = choice.isRemoval ? line.replace(/ encrypt(-id)?="[^"]*"/g, '') : line;
      return draft.replace(line, `<!-- ${text.trim()} -->\n`);
    }),
  copyToClear: (state: State, choice) =>
    edit(state, choice, {}, (draft) =>
      append(draft, `<note url="db://u:${choice.secret.value}@h"/>`),
    ),
  dropIds: (state: State, choice) =>
    edit(state, choice, {}, (draft, line) =>
      draft
        .replace(line, '')
        .replace('<config>\n', `$&${line}`)
        .replace(/ encrypt-id="\d+"/g, ''),
    ),
  unmarkAndDropId: (state: State, choice) =>
    edit(state, choice, {}, (draft, line) =>
      draft.replace(line, line.replace(/ encrypt(-id)?="[^"]*"/g, '')),
    ),
};

function updated({ secrets }: State, secret, fields) {
  return secrets.map((one) => (one === secret ? { ...one, ...fields } : one));
}

async function edit(state: State, { secret, actor, ids, isChanged }, fields, change) {
  const value = isChanged ? newValue() : secret.value;
  const rewrite = (original) => {
    const draft = original.replace(lineOf(secret), (line) => line.replace(secret.value, value));
    return change(draft, lineOf(secret).exec(draft)[0]);
  };
  return {
    xml: await as(actor).edit(state.xml, rewrite, { ids }),
    secrets: updated(state, secret, { ...fields, value }),
  };
}

/** Null if the step was refused. */
export async function take(state: State, choice): Promise<State | null> {
  const secret = state.secrets[choice.index % state.secrets.length];
  const step = secret ? choice.step : 'encrypt';
  const full = { ...choice, secret, actor: secret?.readers[choice.index % secret.readers.length] };
  // Without ids, nothing shows whom a copy is for, or a secret with a new name and value.
  const isMixed = new Set(state.secrets.map(({ readers }) => readers.join())).size > 1;
  const needsIds = !choice.ids && isMixed && ['rename', 'duplicate'].includes(step);
  if (step in STEPS && !needsIds) return STEPS[step](state, full);
  return (RISKY_STEPS[step] ?? STEPS[step])(state, full).catch((error) => {
    if (
      error instanceof CryptXmlError &&
      /SECRET_EXPOSED|AMBIGUOUS_EDIT|MISSING_RECIPIENT/.test(error.code)
    )
      return null;
    throw error;
  });
}

export function merge(base: State, ours: State, theirs: State) {
  const settings = resolveSettings({ keys: NAMES.map((name) => PEOPLE[name].own) });
  return mergeDocuments([base.xml, ours.xml, theirs.xml], settings);
}

/** For each value in the file, who can read it; `everybody` if it is in the clear. */
export async function readersByValue(xml: string) {
  const readers = {};
  for (const name of NAMES) {
    const seen = await as(name).decrypt(xml, { partial: true });
    for (const value of new Set(seen.match(/plum-\d+/g))) (readers[value] ??= []).push(name);
  }
  for (const value of xml.match(/plum-\d+/g) ?? []) readers[value] = 'everybody';
  return readers;
}

export function expectedReaders({ secrets }: Pick<State, 'secrets'>) {
  const readers = {};
  for (const { value, readers: own } of secrets) {
    readers[value] = NAMES.filter((name) => own.includes(name) || readers[value]?.includes(name));
  }
  return readers;
}
