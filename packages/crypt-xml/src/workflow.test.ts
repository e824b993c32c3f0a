import fc from 'fast-check';
import {
  expectedReaders,
  KINDS,
  merge,
  NAMES,
  readersByValue,
  RISKY_STEPS,
  STEPS,
  take,
  type State,
} from '../test/workflow-model';

const choices = (steps) =>
  fc.record({
    step: fc.constantFrom(...steps),
    index: fc.nat(11),
    kind: fc.constantFrom(...KINDS),
    // Mostly one team, as in real files.
    readers: fc.oneof(
      { arbitrary: fc.constant(['ann', 'ben']), weight: 2 },
      fc.subarray(NAMES, { minLength: 1 }),
    ),
    who: fc.constantFrom(...NAMES),
    isRemoval: fc.boolean(),
    isChanged: fc.boolean(),
    ids: fc.boolean(),
  });

const counts = { taken: 0, refused: 0, merged: 0 };

const single = choices(['encrypt', ...Object.keys(STEPS), ...Object.keys(RISKY_STEPS)]).map(
  (choice) => ({
    check: () => true,
    toString: () => JSON.stringify(choice),
    async run(state: State) {
      const next = await take(state, choice);
      counts[next ? 'taken' : 'refused']++;
      Object.assign(state, next);
      expect(await readersByValue(state.xml)).toEqual(expectedReaders(state));
    },
  }),
);

/** What a merge should give, where one branch has rotated or the two have changed values. */
function mergedSecrets(base: State, ours: State, theirs: State, rotation) {
  const find = (state, name) => state.secrets.find((one) => one.name === name);
  const names = new Set([...ours.secrets, ...theirs.secrets].map(({ name }) => name));
  return [...names].map((name) => {
    const [old, left, right] = [base, ours, theirs].map((state) => find(state, name));
    const pick = (field) =>
      (!left || (right && String(left[field]) === String(old[field])) ? right : left)[field];
    let readers = pick('readers');
    if (!old && rotation?.isRemoval) readers = readers.filter((one) => one !== rotation.who);
    // A new secret gains a recipient only if those that were for the same people did.
    const hasPeers = base.secrets.some((one) => one.readers.join() === readers.join());
    if (!old && rotation && !rotation.isRemoval && hasPeers) readers = [...readers, rotation.who];
    return { ...(left ?? right), value: pick('value'), readers };
  });
}

const branches = fc
  .tuple(choices(['rotate', 'set', 'encrypt']), choices(['set', 'encrypt']), fc.boolean())
  .map(([first, second, isSwapped]) => ({
    check: ({ secrets }: State) => secrets.length > 0,
    toString: () => `merge ${JSON.stringify([first, second, isSwapped])}`,
    async run(state: State) {
      const sides = [await take(state, first), await take(state, second)] as State[];
      const rotation = first.step === 'rotate' && sides[0].xml !== state.xml ? first : undefined;
      const [ours, theirs] = isSwapped ? sides.toReversed() : sides;
      const { output, isClean } = await merge(state, ours, theirs);
      const secrets = mergedSecrets(state, ours, theirs, rotation);
      const { length } = state.secrets;
      const setsSame =
        first.step === 'set' &&
        second.step === 'set' &&
        first.index % length === second.index % length;
      expect(output).not.toContain('plum-');
      expect(isClean).toBe(!setsSame && secrets.every(({ readers }) => readers.length > 0));
      if (!isClean) return;
      counts.merged++;
      Object.assign(state, {
        xml: output,
        secrets: secrets.map((one) => ({
          ...one,
          readers: NAMES.filter((name) => one.readers.includes(name)),
        })),
      });
      expect(await readersByValue(state.xml)).toEqual(expectedReaders(state));
    },
  }));

test('after any sequence of steps, each person reads exactly the secrets that are meant for them', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.commands([single, single, single, branches], { maxCommands: 16, size: 'max' }),
      (commands) =>
        fc.asyncModelRun(
          () => ({ model: { xml: '<config>\n</config>', secrets: [] }, real: null }),
          commands,
        ),
    ),
    { numRuns: Number(process.env.ZF_RUNS ?? 60) },
  );
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(15);
}, 600_000);
