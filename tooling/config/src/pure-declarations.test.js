import { markDeclarationsPure } from './pure-declarations.js';

test('classes keep their names and static blocks, and tables their values', () => {
  const code = markDeclarationsPure(`
    var TABLE = { a: 1 }, { length: SIZE } = Object.keys(TABLE);
    var Plain = class { static { this.size = SIZE; } };
    var double = (n) => n * 2;`);
  expect(code.match(/@__PURE__/g)).toHaveLength(4);
  expect(new Function(`${code}; return [Plain.name, double(Plain.size), double.name]`)()).toEqual([
    'Plain',
    2,
    'double',
  ]);
});
