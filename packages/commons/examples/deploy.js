import { Commons } from '@zf/commons';

const { command: $, factory } = Commons;

/** Backs up `root/data`, installs the latest release, tries it, and switches `root/current` to it. */
export async function deploy({ root, api, token, ca, certificate, log = console.log }) {
  const http = (path) =>
    factory('http')
      .setUrl(new URL(path, api))
      .setBearerToken(token)
      .setCa(ca)
      .setClientCertificate(certificate);
  const { version, file, sha256 } = (await http('latest').execute()).json();
  const [release, current] = [`${root}/releases/${version}`, `${root}/current`];
  const [backup, archive] = [`${root}/backup.tgz`, `${root}/release.tgz`];
  if ((await factory('io_Stat').setName(current).execute())?.linkTarget === release) return;

  await $`tar -C ${root} -c data | gzip`.setStdoutFile(backup, { atomic: true }).execute();
  await http(`backups/${version}`).setMethod('PUT').setBodyFile(backup).execute();

  await http(file).setChecksum('sha256', sha256).setDownloadFile(archive).execute();
  await factory('io_Mkdir').setDirectory(release).setCreateMissedParents(true).execute();
  await $`tar -xzf ${archive} -C ${release}`.setShowOutput(true).execute();
  await factory('io_Copy')
    .setSource(`${root}/config`)
    .setDestination(release)
    .setOverwrite(true)
    .setExclude(['*.bak'])
    .setPreserveTimestamps(true)
    .execute();
  for await (const line of $`node migrate.js`.setCwd(release).lines()) log(line);

  const trial = await $`node server.js --trial`.setCwd(release).setKillGrace(5000).start();
  await trial.waitForLine('listening', { timeout: 30_000 }).finally(() => trial.kill());
  await factory('io_Symlink').setName(current).setTarget(release).execute();
  await $`node server.js`.setCwd(current).setStdoutFile(`${root}/app.log`, true).detach();

  const releases = await factory('io_List').setDirectory(`${root}/releases`).execute();
  releases.sort((a, b) => b.name.localeCompare(a.name, 'en', { numeric: true }));
  for (const { path } of releases.slice(3)) {
    if (path !== release) await factory('io_Delete').setName(path).execute();
  }
}
