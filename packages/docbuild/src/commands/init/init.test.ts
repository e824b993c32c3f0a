import path from 'node:path';
import { Site } from '../../../test/site';
import { lint } from '../lint/lint';
import { init } from './init';

test('a new manual builds and lints clean, and is never written over', async () => {
  const site = new Site();
  const root = path.join(site.dir, 'manual');
  await init({ dir: site.dir, title: '100% <R&D> "Guide"' });
  await site.build({ root, strict: true });
  expect(site.read('index.html')).toContain('<title>100% &lt;R&amp;D&gt; "Guide"</title>');
  expect((await lint({ root })).findings).toEqual([]);
  await expect(init({ dir: site.dir })).rejects.toMatchObject({ code: 'OUTPUT_CONFLICT' });
});
