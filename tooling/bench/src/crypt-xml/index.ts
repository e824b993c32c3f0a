import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CryptXml } from '@zf/crypt-xml';
import { compare, measure, type Job } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import type { Input } from './contenders';

const module = new URL('contenders.ts', import.meta.url);
const SIZES = [200, 2000, 5000, 20_000];

export async function run(): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-bench-'));
  try {
    await againstPeer(folder);
    await scaling(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function prepare(folder: string, secrets: number, modulusLength: number): Promise<Input> {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength });
  const services = Array.from(
    { length: secrets },
    (_, index) =>
      `  <service name="s${index}"><password encrypt="true">correct horse ${index}</password></service>\n`,
  );
  const plain = `<config>\n${services.join('')}</config>\n`;
  const sealed = await new CryptXml({ method: 'aes-256-gcm', keys: [{ publicKey }] }).encrypt(
    plain,
  );
  const save = (name: string, content: string | Buffer): string => {
    writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  return {
    keyFile: save('key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' })),
    plainFile: save('plain.xml', plain),
    sealedFile: save('sealed.xml', sealed),
  };
}

async function againstPeer(folder: string): Promise<void> {
  const rows = [];
  let isMet = true;
  for (const bits of [2048, 3072]) {
    const input = await prepare(folder, 200, bits);
    const job = (name: string): Job => ({ module, name, input, warmups: 10, runs: 5 });
    const { ours, peer, bare } = compare(
      { ours: job('decrypt'), peer: job('xmlEncryption'), bare: job('bareCrypto') },
      2,
    );
    const times = [ours, peer, bare].map(({ wallMs }) => ms(wallMs));
    rows.push([`RSA-${bits}`, ...times, ratio(peer.wallMs, ours.wallMs)]);
    isMet &&= peer.wallMs >= 5 * ours.wallMs;
  }
  const head = ['Key', '@zf/crypt-xml', 'xml-encryption', 'Bare crypto', 'Faster by'];
  printTable('Decrypting 200 secrets', head, rows);
  console.log(`\n${verdict('At least 5x faster than xml-encryption', isMet)}`);
}

async function scaling(folder: string): Promise<void> {
  const results = [];
  for (const secrets of SIZES) {
    const job = { module, input: await prepare(folder, secrets, 2048), warmups: 1, runs: 3 };
    results.push({
      secrets,
      encrypting: measure({ ...job, name: 'encrypt' }).wallMs,
      decrypting: measure({ ...job, name: 'decrypt' }).wallMs,
      // One run alone, so that the peak holds no garbage from another.
      peakMb: measure({ ...job, name: 'decrypt', warmups: 0, runs: 1 }).peakRssMb,
    });
  }
  printTable(
    'Growth with the number of secrets',
    ['Secrets', 'Encrypt', 'Decrypt', 'Decrypt, each', 'Peak memory'],
    results.map(({ secrets, encrypting, decrypting, peakMb }) => [
      secrets,
      ms(encrypting),
      ms(decrypting),
      `${((decrypting * 1000) / secrets).toFixed(0)} µs`,
      `${peakMb.toFixed(0)} MB`,
    ]),
  );

  const [base, small, large] = [results[0]!, results[1]!, results.at(-1)!];
  const allowed = (1.5 * large.secrets) / small.secrets;
  const growth = [
    large.encrypting / small.encrypting,
    large.decrypting / small.decrypting,
    (large.peakMb - base.peakMb) / (small.peakMb - base.peakMb),
  ];
  const target = `Linear: 10x the secrets take at most ${allowed}x the time and added memory`;
  console.log(
    `\n${verdict(
      target,
      growth.every((factor) => factor <= allowed),
    )}`,
  );
}
