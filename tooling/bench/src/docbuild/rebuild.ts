// Edits one file after another in the manual at argv[2], and prints the median rebuild's figures.
import * as fs from 'node:fs';
import path from 'node:path';
import { createBuilder } from '@zf/docbuild';
import type { CommandTiming } from './commands';

const EDITS = 21;

const root = process.argv[2]!;
const out = path.join(root, 'out');
const folder = path.join(root, 'en', 'module_specs');
const builder = createBuilder({ root, out });
await builder.build();

const timings: CommandTiming[] = [];
for (const name of fs
  .readdirSync(folder)
  .filter((each) => /^Zend_(Db|Form|Cache)/.test(each))
  .sort()
  .slice(0, EDITS)) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('<para>', '<para>Edited. '));
  const [before, start] = [process.cpuUsage(), performance.now()];
  await builder.build();
  const { user, system } = process.cpuUsage(before);
  const peakRssMb = process.resourceUsage().maxRSS / 1024;
  timings.push({ cpuMs: (user + system) / 1000, wallMs: performance.now() - start, peakRssMb });
}
if (!fs.readFileSync(path.join(out, 'zend.db.adapter.html'), 'utf8').includes('Edited.')) {
  throw new Error('an edit did not reach its page');
}
console.log(JSON.stringify(timings.sort((a, b) => a.cpuMs - b.cpuMs)[timings.length >> 1]));
