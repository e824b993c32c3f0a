import { didYouMean } from './wording';

test.each(['tide.table.1234.row', 'tde.table.1234.rows', 'tide.tabel.1234.rows'])(
  'the id that %s stands for is found among thousands',
  (typed) => {
    const ids = Array.from({ length: 5000 }, (_, index) => `tide.table.${index}.rows`);
    expect(didYouMean(typed, ids)).toBe('; did you mean "tide.table.1234.rows"?');
  },
);
