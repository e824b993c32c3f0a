import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const wanted = args.filter((arg) => !arg.startsWith('-'));
const packages = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'harness')
  .map((entry) => entry.name);

const unknown = wanted.filter((name) => !packages.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark for ${unknown.join(', ')}. Choose from: ${packages.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of wanted.length > 0 ? wanted : packages) {
  console.log(`\n# @zf/${name}`);
  const suite = (await import(`./${name}/index.ts`)) as {
    run(flags: string[]): void | Promise<void>;
  };
  await suite.run(flags);
}
