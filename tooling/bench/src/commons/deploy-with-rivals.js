import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { $ } from 'execa';
import fs from 'fs-extra';
import got from 'got';
import { HttpsProxyAgent } from 'hpagent';

/** The job of the package's examples/deploy.js, except that it ignores NO_PROXY and does not resume. */
export async function deploy({ root, api, token, ca, certificate, log = console.log }) {
  const proxy = process.env.HTTPS_PROXY;
  const http = got.extend({
    prefixUrl: api,
    headers: { authorization: `Bearer ${token}` },
    https: { certificateAuthority: ca, certificate: certificate?.cert, key: certificate?.key },
    agent: { https: proxy && new HttpsProxyAgent({ proxy }) },
  });
  const { version, file, sha256 } = await http('latest').json();
  const [release, current] = [`${root}/releases/${version}`, `${root}/current`];
  const [backup, archive] = [`${root}/backup.tgz`, `${root}/release.tgz`];
  if ((await fs.readlink(current).catch(() => null)) === release) return;

  try {
    await $`tar -C ${root} -c data`.pipe({
      stdout: { file: `${backup}.tmp` },
      buffer: false,
    })`gzip`;
    await fs.rename(`${backup}.tmp`, backup);
  } finally {
    await fs.remove(`${backup}.tmp`);
  }
  const headers = { 'content-length': String((await fs.stat(backup)).size) };
  await http.put(`backups/${version}`, { body: fs.createReadStream(backup), headers });

  const hash = createHash('sha256');
  await pipeline(
    http.stream(file).on('data', (chunk) => hash.update(chunk)),
    fs.createWriteStream(archive),
  );
  if (hash.digest('hex') !== sha256) throw new Error(`${file} has the wrong checksum`);
  await fs.ensureDir(release);
  await $({ stdio: 'inherit' })`tar -xzf ${archive} -C ${release}`;
  const filter = (path) => !path.endsWith('.bak');
  await fs.copy(`${root}/config`, release, { filter, preserveTimestamps: true });
  for await (const line of $({ cwd: release })`node migrate.js`) log(line);

  const trial = $({
    cwd: release,
    forceKillAfterDelay: 5000,
    timeout: 30_000,
  })`node server.js --trial`;
  let isUp = false;
  try {
    for await (const line of trial) if ((isUp ||= line.includes('listening'))) trial.kill();
  } catch (error) {
    if (!isUp) throw error;
  }
  if (!isUp) throw new Error('the release did not start');
  await fs.remove(`${current}.tmp`);
  await fs.symlink(release, `${current}.tmp`);
  await fs.rename(`${current}.tmp`, current);
  const stdio = ['ignore', fs.openSync(`${root}/app.log`, 'a'), 'ignore'];
  $({ cwd: current, detached: true, stdio })`node server.js`.unref();

  const releases = await fs.readdir(`${root}/releases`);
  releases.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  for (const name of releases.slice(3)) {
    if (name !== version) await fs.remove(`${root}/releases/${name}`);
  }
}
