import { closeSync, openSync } from 'node:fs';
import { Site } from '../../../test/site';
import { isIgnored } from './watcher';

test("the server's own log starts no build, and a source does even when it is removed", () => {
  const site = new Site({ 'nohup.out': '', 'a.xml': '' });
  const output = openSync(site.path('nohup.out'), 'a');
  const names = ['nohup.out', 'serve.log', 'a.xml', 'gone.xml'];
  const ignored = names.filter((name) => isIgnored(site.path(name), [output]));
  closeSync(output);
  expect(ignored).toEqual(['nohup.out', 'serve.log']);
});
