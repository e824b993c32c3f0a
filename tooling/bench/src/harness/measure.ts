import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The work to time. It returns a digest of its result, so that contenders can be held to agree. */
export type Work = () => unknown;

/** What a contender's module exports: it does the set-up, which is not timed. */
export type Contender<Input = undefined> = (input: Input) => Work | Promise<Work>;

export interface Job {
  /** The module's URL, and the name of the `Contender` that it exports. */
  module: string | URL;
  name: string;
  /** Any JSON. */
  input?: unknown;
  warmups?: number;
  runs?: number;
}

export interface Timing {
  /** The fastest run by the clock, and the cheapest in CPU time. Noise only ever adds time. */
  wallMs: number;
  cpuMs: number;
  peakRssMb: number;
  digest: unknown;
}

/** Times one contender in a process of its own, so that none shapes the JIT or heap for another. */
export function measure(job: Job): Timing {
  const worker = fileURLToPath(new URL('worker.ts', import.meta.url));
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', '--import', import.meta.resolve('tsx'), worker, JSON.stringify(job)],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
  );
  return JSON.parse(output.trim().split('\n').at(-1)!) as Timing;
}

/**
 * Times contenders that do the same work, taking turns for several rounds so that a busy moment
 * does not fall on one alone. It throws if their digests differ.
 */
export function compare<Label extends string>(
  jobs: Record<Label, Job>,
  rounds: number = 3,
): Record<Label, Timing> {
  const best = {} as Record<Label, Timing>;
  for (let round = 0; round < rounds; round++) {
    for (const label of Object.keys(jobs) as Label[]) {
      const timing = measure(jobs[label]);
      const earlier = best[label] ?? timing;
      best[label] = {
        ...timing,
        wallMs: Math.min(earlier.wallMs, timing.wallMs),
        cpuMs: Math.min(earlier.cpuMs, timing.cpuMs),
      };
    }
  }
  const digests = Object.values<Timing>(best).map(({ digest }) => JSON.stringify(digest));
  if (new Set(digests).size > 1) {
    throw new Error(`${Object.keys(best).join(', ')} disagree: ${digests.join(', ')}`);
  }
  return best;
}
