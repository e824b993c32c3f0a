import fc from 'fast-check';
import phpParser from 'php-parser';
import { createEngine } from './php-engine';

const PROGRAM = `<?php
namespace Sea\\Tide; // the first ?> <b> <?php
/** Rises.
 * And falls. */ /**/ /***/ /*/ */
#[Level(1, unit: 'm')] final class Gauge extends Post implements Réel {
  use Clock { now as protected then; } # a note
  public function __construct(private ?int $a = null, A|B ...$c) {}
}
[$a, [, $b]] = list($c) = array(1 => true, 'd' => -$e ** 2 . NULL);
$f = fn($g) => match ($g) { 1, 2 => "a {$b->c} $d[0]", default => new class {} };
echo <<<TEXT
  a $b
  TEXT;
again: foreach ($a as &$b): $c?->d()::E['f'] ??= (int) !$g and h(i: 1); endforeach;
`;
const PIECES = PROGRAM.match(/\w+|\s+|[^]/g);

function verdict(engine, code) {
  try {
    return engine.parseCode(code, 'listing').children.map(({ kind }) => kind);
  } catch ({ message }) {
    const { first_line: line, first_column: column } = engine.lexer.yylloc;
    return { message: message.replace(/ on line \d+$/, ''), line, column };
  }
}

test.each(['8.5', '5.6'])('edited code gets the verdict of php-parser itself: %s', (version) => {
  const own = createEngine(version);
  const plain = new phpParser.Engine({ parser: { version } });
  const edit = fc.tuple(fc.nat(PIECES.length - 1), fc.constantFrom('', ...PIECES));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
      const pieces = [...PIECES];
      for (const [at, piece] of edits) pieces[at] = piece;
      const code = `${pieces.join('')};`;
      expect(verdict(own, code)).toEqual(verdict(plain, code));
    }),
    { numRuns: 400 },
  );
});

test('the unedited code parses', () => {
  expect(verdict(createEngine('8.5'), PROGRAM)).toEqual(['namespace']);
});
