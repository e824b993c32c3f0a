import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Commons } from '@zf/commons';

/** A new temporary folder with these files. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'deploy-')));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** A machine that runs release 1. */
export function machine() {
  const root = folderWith({
    'data/orders.csv': '1,2',
    'config/app.json': '{}',
    'config/app.bak': '',
    'releases/1/server.js': '',
    'backup.tgz': 'last good',
  });
  fs.symlinkSync(`${root}/releases/1`, `${root}/current`);
  return root;
}

/** A loopback server that offers release 2, and keeps the backups that it is sent. */
export async function releaseServer(createServer = http.createServer) {
  const app = folderWith({
    'migrate.js': 'console.log("added the column total")',
    'server.js': 'console.log("listening"); if (process.argv[2]) setInterval(() => {}, 1000)',
  });
  const archive = await Commons.command`tar -C ${app} -cz migrate.js server.js`
    .setReturnSubject('bytes')
    .execute();
  fs.rmSync(app, { recursive: true });
  const latest = {
    version: '2',
    file: 'app-2.tgz',
    sha256: createHash('sha256').update(archive).digest('hex'),
  };
  const backups = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') backups.push(await buffer(request));
    response.end({ '/latest': JSON.stringify(latest), '/app-2.tgz': archive }[request.url]);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { host: `127.0.0.1:${server.address().port}`, backups, server };
}
