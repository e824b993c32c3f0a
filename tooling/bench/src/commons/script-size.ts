import { readFileSync } from 'node:fs';
import { printTable } from '../harness/table';

interface Script {
  deploy(options: { root: string; api: string; token: string; log(): void }): Promise<void>;
}

interface Staging {
  machine(): string;
  releaseServer(): Promise<{ host: string; backups: Buffer[] }>;
}

const EXAMPLES = new URL('../../../../packages/commons/examples/', import.meta.url);
const SCRIPTS = {
  '@zf/commons': new URL('deploy.js', EXAMPLES),
  'execa, got, fs-extra, hpagent': new URL('deploy-with-rivals.js', import.meta.url),
};

/** Runs both deploy scripts, so that neither is short by being wrong, and prints their sizes. */
export async function printScriptSizes(): Promise<void> {
  const staging = (await import(new URL('staging.js', EXAMPLES).href)) as Staging;
  // Its server is on loopback.
  process.env.no_proxy = '*';
  const rows: (string | number)[][] = [];
  for (const [name, url] of Object.entries(SCRIPTS)) {
    const [root, { host, backups }] = [staging.machine(), await staging.releaseServer()];
    const script = (await import(url.href)) as Script;
    await script.deploy({ root, api: `http://${host}/`, token: 'bench', log() {} });
    const isDeployed = readFileSync(`${root}/current/app.json`, 'utf8') === '{}';
    if (!isDeployed || !backups[0]?.equals(readFileSync(`${root}/backup.tgz`)))
      throw new Error(`${name} did not deploy`);
    const code = readFileSync(url, 'utf8')
      .split('\n')
      .filter((line) => !/^\s*(\/\*\*.*)?$/.test(line));
    rows.push([name, code.length, code.join('').replace(/\s/g, '').length]);
  }
  printTable(
    'The deploy script, without comments and white space',
    ['With', 'Lines', 'Characters'],
    rows,
  );
}
