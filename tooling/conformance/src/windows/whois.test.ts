import { once } from 'node:events';
import { existsSync } from 'node:fs';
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

test("resumes from a killed run's journal, and keeps a spreadsheet's columns", async () => {
  const asked = [];
  const registry = createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (line) => {
        asked.push(String(line).trim());
        // The first request for this name is never answered.
        if (asked.length === 2) project.write('kill-now', '');
        else socket.end('No match\r\n');
      }),
  );
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  const zones = { '*': { whois: `127.0.0.1:${registry.address().port}` } };
  project.write('resume.xml', new WhoisConfig({ replace: true, zones }).toXml());
  project.write(
    'my lists/sheet.csv',
    Buffer.from('Owner;Domain\r\nZoë;fern.com\r\nBo;moss.com\r\n', 'latin1'),
  );
  const args = [
    '--config',
    'resume.xml',
    '--file',
    'my lists\\sheet.csv',
    '--column',
    'Domain',
    '--keep-columns',
    '--csv',
    '--out',
    'out.csv',
    '--timeout',
    '60000',
  ];
  try {
    await project.evaluate(async (args) => {
      const [{ spawn }, fs] = [await import('node:child_process'), await import('node:fs')];
      const child = spawn(process.execPath, ['node_modules/@zf/whois/bin/zf-whois.js', ...args], {
        stdio: 'ignore',
      });
      const closed = new Promise((resolve) => child.on('close', resolve));
      while (child.exitCode === null && !fs.existsSync('kill-now')) {
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      child.kill();
      await closed;
    }, args);
    expect(project.read('out.csv.partial.jsonl')).toContain('fern.com');
    await project.run(`zf-whois ${args.map((arg) => `"${arg}"`).join(' ')} --resume`);
  } finally {
    registry.close();
  }
  expect(asked).toEqual(['fern.com', 'moss.com', 'moss.com']);
  expect(project.read('out.csv')).toMatch(
    /Zoë,fern\.com,.*available.*\r\nBo,moss\.com,.*available/,
  );
  expect(existsSync(project.at('out.csv.partial.jsonl'))).toBe(false);
});
