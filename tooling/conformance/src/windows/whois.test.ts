import { once } from 'node:events';
import { createServer } from 'node:net';
import { WhoisConfig } from '@zf/whois';
import { WindowsProject } from './support/project';

const project = new WindowsProject('whois');
project.testMainJob();

const server = createServer((socket) =>
  socket.once('data', (name) => socket.end(`No match for "${String(name).trim()}".\r\n`)),
);
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

test('reads a list as PowerShell saves it, and writes CSV, by paths with backslashes', async () => {
  const zones = { '*': { whois: `127.0.0.1:${server.address().port}` } };
  project.write('my lists/servers.xml', new WhoisConfig({ replace: true, zones }).toXml());
  project.write(
    'my lists/names.txt',
    Buffer.from('\uFEFFexample.com\r\nexample.org\r\n', 'utf16le'),
  );
  const out = project.windowsPath('my lists/the result.csv');
  await project.run(
    `zf-whois --config "my lists\\servers.xml" --file "my lists\\names.txt" --csv --out "${out}"`,
  );
  expect(project.read('my lists/the result.csv')).toMatch(
    /example\.com,.*available.*\r?\nexample\.org,.*available/,
  );
});
