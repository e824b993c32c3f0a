import { Parser, type Options } from 'acorn';
import type { Diagnostic } from '../../../support/errors/diagnostic';
import { readingsOf } from './ellipsis';
import { furthest, parseInFrames, type Frame, type CodePosition } from './fault';

const FRAMES: readonly Frame[] = [
  ['', ''],
  ['(', ')'],
  ['({', '})'],
  ['class A extends B {', '}'],
  ['async function* a() { for (;;) {', '} }'],
  ['switch (1) {', '}'],
];

const LENIENT: Options = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

// An example often shows two ways to declare one name, or exports a name declared elsewhere.
const ExampleParser = Parser.extend(
  (Base) =>
    class extends Base {
      declareName(): void {}
      checkLocalExport(): void {}
    },
);

export function checkJavaScript(code: string): Diagnostic<CodePosition> | null {
  const script = /^\s*<[!a-z]/i.test(code) ? scriptsOfPage(code) : code;
  return furthest(readingsOf(script).map((text) => () => parseInFrames(text, FRAMES, parseOnce)));
}

/** Blanks all of a page but its scripts, so that their lines stay where they are. */
function scriptsOfPage(page: string): string {
  return page
    .split(/(?<=<script\b[^<>]{0,500}>)|(?=<\/script>)/i)
    .map((part, i) => (i % 2 === 1 ? part : part.replace(/[^\n]/g, ' ').replace(/^ /, ';')))
    .join('');
}

function parseOnce(code: string): Diagnostic<CodePosition> | null {
  try {
    ExampleParser.parse(code, LENIENT);
    return null;
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number; column: number } };
    const text = message.replace(/ \(\d+:\d+\)$/, '').replace(/^./, (first) => first.toLowerCase());
    return { line: loc?.line ?? 1, column: loc?.column ?? 0, message: text };
  }
}
