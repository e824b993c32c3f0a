import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { build } from '@zf/docbuild';
import { corpusPath } from '../support/corpus';
import { findProgram } from '../support/programs';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

test.each([
  ['manual-zf', 'en', 'windows-1252', 0x409, 'Introduction'],
  ['manual-zf', 'ja', 'shift_jis', 0x411, '導入'],
  ['manual-phpunit', 'en', 'windows-1252', 0x409, 'Fixtures'],
  ['manual-phpunit', 'ja', 'shift_jis', 0x411, 'フィクスチャ'],
])(
  '%s in %s compiles, and 7-Zip reads back every topic',
  async (corpus, language, encoding, lcid, title) => {
    const [out, unpacked] = ['built', 'unpacked'].map((name) =>
      path.join(scratch, corpus, language, name),
    );
    const { outputs } = await build({ root: corpusPath(corpus), format: 'chm', language, out });
    execFileSync(findProgram('7z', 'p7zip-full'), ['x', `-o${unpacked}`, outputs[0].entry]);
    const read = (name, dir = unpacked) =>
      new TextDecoder(encoding, { fatal: true }).decode(fs.readFileSync(path.join(dir, name)));

    const files = read('manual.hhp', out).split('[FILES]')[1].trim().split('\r\n');
    const isAlike = (name) =>
      fs.readFileSync(path.join(out, name)).equals(fs.readFileSync(path.join(unpacked, name)));
    expect(files.filter((name) => !isAlike(name))).toEqual([]);
    expect(fs.readFileSync(outputs[0].entry).readUInt32LE(20)).toBe(lcid);
    expect(read('manual.hhc')).toContain(title);
    expect(fs.statSync(path.join(unpacked, '$FIftiMain')).size).toBeGreaterThan(10_000);

    const pages = new Map(
      files.filter((name) => name.endsWith('.html')).map((name) => [name, read(name)]),
    );
    const links = [
      ...(read('manual.hhc') + read('manual.hhk')).matchAll(/"Local" value="([^"]*)"/g),
      ...[...pages.values()].join('').matchAll(/<a href="([^":/]+\.html(?:#[^"]*)?)"/g),
    ].map(([, url]) => url.split('#'));
    const dead = links.filter(
      ([page, id]) => !pages.get(page)?.includes(id ? ` id="${decodeURIComponent(id)}"` : ''),
    );
    expect(dead).toEqual([]);
    report(`${corpus} ${language} chm: ${pages.size} topics, ${links.length} links, none dead`);
  },
  20 * 60_000,
);
