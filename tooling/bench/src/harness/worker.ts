import type { Contender, Job, Timing } from './measure';

const { module, name, input, warmups = 3, runs = 7 } = JSON.parse(process.argv[2]!) as Job;
const contenders = (await import(String(module))) as Record<string, Contender<unknown>>;
const contender = contenders[name];
if (!contender) throw new Error(`${String(module)} exports no ${name}`);
const work = await contender(input);

const timing: Timing = { wallMs: Infinity, cpuMs: Infinity, peakRssMb: 0, digest: null };
for (let run = -warmups; run < runs; run++) {
  globalThis.gc?.();
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  timing.digest = await work();
  const wallMs = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuBefore);
  if (run < 0) continue;
  timing.wallMs = Math.min(timing.wallMs, wallMs);
  timing.cpuMs = Math.min(timing.cpuMs, (user + system) / 1000);
}
timing.peakRssMb = process.resourceUsage().maxRSS / 1024;

// A contender may have left a server open.
process.stdout.write(`\n${JSON.stringify(timing)}\n`, () => process.exit());
