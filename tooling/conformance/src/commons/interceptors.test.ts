import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { promisify } from 'node:util';
import { scratchFolder } from '../support/scratch';
import { clearProxyVariables } from './no-proxy';

const folder = scratchFolder();

const SET_UPS = {
  nock: `import nock from 'nock';
    nock.disableNetConnect();
    nock(url).get('/a').reply(503).get('/a').reply(200, { a: 1 }).put('/b').reply(200, (_, body) => String(body.length)).get('/c').reply(200, 'file');`,
  msw: `import { http, HttpResponse } from 'msw';
    import { setupServer } from 'msw/node';
    setupServer(
      http.get(url + '/a', () => new HttpResponse(null, { status: 503 }), { once: true }),
      http.get(url + '/a', () => HttpResponse.json({ a: 1 })),
      http.put(url + '/b', async ({ request }) => new HttpResponse(String((await request.text()).length))),
      http.get(url + '/c', () => new HttpResponse('file')),
    ).listen({ onUnhandledRequest: 'error' });`,
};

// Each runs in a process of its own, as it replaces parts of Node. The URL and the proxy name a
// server of this test, which a request would reach only if it were not intercepted.
test.each([
  ['nock', 'https', false],
  ['nock', 'http', true],
  ['msw', 'http', false],
  ['msw', 'https', true],
])('%s intercepts %s (a proxy is set: %p)', async (name, scheme, hasProxy) => {
  clearProxyVariables();
  let connections = 0;
  const server = http
    .createServer()
    .on('connection', (socket) => (connections++, socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as any).port}`;
  const source = `import fs from 'node:fs';
    import { Commons } from '@zf/commons';
    const [url, file] = ${JSON.stringify([`${scheme}://${host}`, `${folder}/${name}`])};
    const request = (path) => Commons.factory('http').setUrl(url + path).setRetryDelay(0).setTimeout(30000);
    ${SET_UPS[name]}
    async function* body() { for (let n = 0; n < 4; n++) yield 'x'.repeat(100000); }
    const answers = [(await request('/a').execute()).json(), (await request('/b').setMethod('PUT').setBody(body()).execute()).json()];
    await request('/c').setDownloadFile(file).execute();
    console.log(JSON.stringify([...answers, fs.readFileSync(file, 'utf8')]));`;
  const env = { ...process.env, ...(hasProxy && { [`${scheme}_proxy`]: `http://${host}` }) };
  const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', source], { env });
  const { stdout } = await run.finally(() => server.close());
  expect([JSON.parse(stdout), connections]).toEqual([[{ a: 1 }, 400_000, 'file'], 0]);
});
