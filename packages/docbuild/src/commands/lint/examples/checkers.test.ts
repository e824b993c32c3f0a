import fc from 'fast-check';
import { checkJavaScript } from './javascript';
import { checkJson } from './json';
import { createPhpChecker } from './php';
import { checkXml } from './xml';

const CHECKERS = {
  php: createPhpChecker(['8.5', '5.6']),
  js: checkJavaScript,
  json: checkJson,
  xml: checkXml,
};

test.each([
  ['php', '$a = match ($b) { 1 => fn() => 2 };'],
  ['php', '$a =& new B; echo $c{0};'],
  ['php', '// tide.php\n<?php\nnamespace A;\nclass B {}'],
  ['php', '<ul><?php foreach ($a as $b): ?><li><?= $b ?></li><?php endforeach ?></ul>'],
  ['php', 'if ($a) { ?>\n<b>\n<?php }'],
  ['php', 'Depth: <?php echo $a ?> m'],
  ['php', '/** Rises. */\npublic function list() {}\nprivate const A = 1;'],
  ['php', '$a = 1;\npublic function rise(int $by): void;\npublic function fall()'],
  ['php', "'a' => 1,\n'b' => 2,"],
  ['php', '$tide->rise()'],
  ['php', "->where('a')\n->limit(1)"],
  ['php', 'case 1:\n  break;'],
  ['php', 'class A extends B'],
  ['php', '<?php\npublic function rise() {}\n?>\n'],
  ['php', '$a = $b |> trim(...);'],
  ['php', '#[A( 1,\n b: 2 )]\nfunction c() {}'],
  ['php', 'class A {\n  ...\n}\n$b = ...;\nc($d, ...);\ne(...$f);'],
  ['js', 'import a from "a";\nconst b = await a?.();\nconst b = 2;\nexport { c };'],
  ['js', '{ "a": 1, b: 2 }'],
  ['js', 'a: 1,\nb() {},'],
  ['js', 'static #a = 1;\nb() { super.b(); }'],
  ['js', 'function () { ... }'],
  ['js', '<p>a</p>\n<script>\nb();\n</script>'],
  ['json', '"a": [1, -2.5e3, null]'],
  ['json', '{"a": 1}\n{"a": 2}'],
  ['json', '{\n"a": ...,\n// ...\n"b": [1, ...],\n...\n}'],
  ['xml', '<?xml version="1.0"?>\n<a:b c="&d;"/>\n<e ... />'],
  ['xml', '<a b="c">'],
  ['xml', '<a>\n<b></b>\n...'],
])('%s accepts %j', (language, code) => {
  expect(CHECKERS[language](code)).toBeNull();
});

test.each([
  ['php', '$a = 1;\n$b = 2', 2],
  ['php', 'a();\n/* b\nc();', 3],
  ['php', 'a();\nif ($b)', 2],
  ['php', 'public function a()\n{\n  b(;\n}', 3],
  ['php', 'function a()\n  return 1;\n}', 3],
  ['php', "$a = array(\n  'b' => 1\n  'c' => 2\n);", 3],
  ['php', '<b>\n<?php echo $a $b ?>', 2],
  ['php', "a();\necho 'b;", 2],
  ['php', '<?php\npublic function a() {\n  b(;\n}\n?>', 3],
  ['php', 'a();\nb();\n$c = \x01;', 3],
  ['js', 'a();\nif (b {\n}', 2],
  ['js', 'a: 1,\nb: 2 3,', 2],
  ['js', '<script>\na(;\n</script>', 2],
  ['json', '{\n"a": 1,\n}', 3],
  ['json', "{\n'a': 1\n}", 2],
  ['json', '[\n01\n]', 2],
  ['json', '{\n"a": [1}\n}', 2],
  ['json', '{\n"a": 1', 2],
  ['xml', '<a>\n<b>\n</a>', 3],
  ['xml', '<a>\n<b></b>', 1],
  ['xml', '<a>\nb & c</a>', 2],
  ['xml', '<a\nb="1" b="2"/>', 2],
  ['xml', '<a/>\n<!-- b -- c -->', 2],
])('%s rejects %j at line %d', (language, code, line) => {
  expect(CHECKERS[language](code)).toMatchObject({ line });
});

test('a PHP template that stops within an attribute is a fault', () => {
  expect(createPhpChecker(['8.5'])('<b>\n<?php #[A(1, ')).toMatchObject({ line: 2, isAtEnd: true });
});

test('JSON agrees with JSON.parse on arrays, whole or damaged', () => {
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.boolean(), (json, at, isDamaged) => {
      const cut = at % json.length;
      const inner = isDamaged ? json.slice(0, cut) + json.slice(cut + 1) : json;
      fc.pre(!/\.\.\.|…/.test(inner));
      expect(checkJson(`[${inner}]`) === null).toBe(parses(`[${inner}]`));
    }),
    { numRuns: 500 },
  );
});
