import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';

const ALONE = `
  import { compareCharsets, ENCODINGS } from './compare-charsets';
  globalThis.result = compareCharsets(ENCODINGS);`;

const PLUGGED = `
  import { iconvCharsets } from '@zf/core';
  import iconv from 'iconv-lite';
  import { compareCharsets } from './compare-charsets';
  globalThis.result = compareCharsets(['euc-kr', 'big5'], iconvCharsets(() => iconv));`;

async function bundle(contents, platform) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, platform, bundle: true, write: false });
  return outputFiles[0].text;
}

// Millions of calls are several times slower inside jest's sandbox.
async function runInNode(contents) {
  const input = `${await bundle(contents, 'node')}\nconsole.log(JSON.stringify(globalThis.result));`;
  return JSON.parse(execFileSync(process.execPath, { input, encoding: 'utf8' }));
}

function summarize({ sequences, refused }) {
  report(`${sequences} sequences; valid but refused: ${JSON.stringify(refused)}`);
}

test('on Node, core and io read each sequence as @exodus/bytes does, or refuse it', async () => {
  const result = await runInNode(ALONE);
  summarize(result);
  expect(result.faults).toEqual([]);
  expect(['iso-8859-16', 'x-user-defined']).toEqual(expect.arrayContaining(result.unknown));
  const { 'euc-kr': korean = 0, big5 = 0, shift_jis: japanese = 0, ...others } = result.refused;
  // No more than cp949's and HKSCS's additions.
  expect(korean).toBeLessThanOrEqual(8824);
  expect(big5).toBeLessThanOrEqual(5091);
  // The sequences that hold the control code 0x80.
  expect(japanese).toBeLessThanOrEqual(384);
  expect(others).toEqual({});
}, 900_000);

test('with iconv-lite plugged in, they read and write all of cp949 and Big5-HKSCS', async () => {
  expect(await runInNode(PLUGGED)).toEqual({
    sequences: 2 * (0x100 + 0x10000),
    refused: {},
    unknown: [],
    faults: [],
  });
}, 900_000);

test('in Chromium, they need no library', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const result: any = await page.evaluate(`${await bundle(ALONE, 'browser')}; globalThis.result`);
    summarize(result);
    expect(result).toEqual({ sequences: result.sequences, refused: {}, unknown: [], faults: [] });
  } finally {
    await browser.close();
  }
}, 900_000);
