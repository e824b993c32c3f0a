import { parseWhois } from '@zf/whois';
import { report } from '../support/report';
import { queryOf, readLabels, recorded, statusOf } from './replay';

const labels = readLabels();

function share(title, outcomes) {
  const right = outcomes.filter(Boolean).length;
  report(
    `${title}: ${right} of ${outcomes.length} (${((100 * right) / outcomes.length).toFixed(1)}%)`,
  );
  return right / outcomes.length;
}

describe.each([
  [
    'told the server and the query',
    (label) => ({ server: label.server, query: queryOf(label) }),
    0.99,
    0.97,
  ],
  ['told neither', () => ({}), 0.98, 0.94],
])('labels.json, %s', (_, optionsFor, verdictFloor, dateFloor) => {
  const cases = labels.map((label) => ({
    label,
    got: parseWhois(recorded(label.file), optionsFor(label)),
  }));
  const having = (field) => cases.filter(({ label }) => label[field] !== undefined);

  test('no false available', () => {
    const taken = having('status').filter(({ label }) => label.status !== 'available');
    const wrong = taken.filter(({ got }) => got.status === 'available');
    report(`false available: ${wrong.length} of ${taken.length} replies labelled otherwise`);
    expect(wrong.map(({ label }) => label.file)).toEqual([]);
  });

  test('verdicts', () => {
    const isPlain = ({ label }) => ['available', 'registered'].includes(label.status);
    const isRight = ({ label, got }) => got.status === statusOf(label);
    expect(
      share('available or registered', cases.filter(isPlain).map(isRight)),
    ).toBeGreaterThanOrEqual(verdictFloor);
    const others = having('status').filter((each) => !isPlain(each));
    expect(share('reserved, invalid or no answer', others.map(isRight))).toBeGreaterThan(0.9);
  });

  test('dates, none of them wrong', () => {
    const dates = ['created', 'expires'].flatMap((field) =>
      having(field).map(({ label, got }) => [got[field]?.slice(0, 10), label[field]]),
    );
    expect(
      share(
        'dates',
        dates.map(([got, wanted]) => got === wanted),
      ),
    ).toBeGreaterThanOrEqual(dateFloor);
    expect(dates.filter(([got, wanted]) => got && got !== wanted)).toEqual([]);
  });

  test('name servers and registrars', () => {
    const hosts = having('nameservers').map(
      ({ label, got }) => got.nameservers.join() === label.nameservers.join().toLowerCase(),
    );
    expect(share('name server lists', hosts)).toBeGreaterThan(0.99);
    const registrars = having('registrar').map(
      ({ label, got }) => got.registrar === label.registrar,
    );
    expect(share('registrars', registrars)).toBeGreaterThan(0.9);
  });
});

const textsOf = (...statuses) =>
  labels
    .filter(({ status }) => statuses.includes(status))
    .map(({ file }) => [file, recorded(file).toString()]);

test('no refusal or reservation turns available when a "no match" is added', () => {
  const fooled = textsOf('throttled', 'error', 'reserved', 'invalid').filter(([, text]) =>
    [`No match\n${text}`, `${text}\nNo entries found`].some(
      (mixed) => parseWhois(mixed).status === 'available',
    ),
  );
  expect(fooled.map(([file]) => file)).toEqual([]);
});

test('no record turns available when it is cut short at any line', () => {
  const fooled = textsOf('registered').filter(([, text]) => {
    const lines = text.split('\n').slice(0, 60);
    return lines.some(
      (_, end) => parseWhois(lines.slice(0, end).join('\n')).status === 'available',
    );
  });
  expect(fooled.map(([file]) => file)).toEqual([]);
});
