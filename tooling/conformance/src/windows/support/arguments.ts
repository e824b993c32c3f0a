/**
 * Arguments that `cmd.exe` would split, expand or obey if they were passed to a batch file as they
 * are. `%` is missing: the escape for it relies on a rule that Wine's `cmd.exe` lacks.
 */
export const AWKWARD_ARGUMENTS: string[] = [
  'two words',
  '',
  'say "hi"',
  'a & echo b',
  'a|b',
  '<in >out',
  'a^b',
  '!PATH!',
  '(a);b,c=d',
  'C:\\a folder\\',
  '*.xml',
  'é€日本',
];

/** A program that prints its arguments as JSON. */
export const PRINT_ARGUMENTS = 'console.log(JSON.stringify(process.argv.slice(2)))';
