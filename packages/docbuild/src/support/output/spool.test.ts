import * as fs from 'node:fs';
import path from 'node:path';
import { Site } from '../../../test/site';
import { Output } from './output';
import { publish } from './publish';
import { Spool } from './spool';

function spooled(dir) {
  const spool = new Spool(dir, 4);
  const output = new Output((file) => spool.keep(file));
  for (const name of ['one', 'two', 'in/three']) output.write(name, name);
  return { spool, output };
}

test('files beyond the limit wait on disk, and are published like the others', async () => {
  const site = new Site();
  const { spool, output } = spooled(site.out);
  expect([...output.files.values()].map((file) => 'copyOf' in file)).toEqual([false, true, true]);
  await publish(site.out, output);
  spool.close();
  const { '.zf-docbuild.json': _, ...files } = site.snapshot();
  expect(files).toEqual({ one: 'one', two: 'two', 'in/three': 'in/three' });
});

test('a build that fails leaves no folder that it made', () => {
  const site = new Site();
  spooled(path.join(site.out, 'html', 'en')).spool.close();
  expect(fs.readdirSync(site.dir)).toEqual([]);
});
