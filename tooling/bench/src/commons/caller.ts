// One contender's process. It answers each message by making one call, and sending its time.
import { setImmediate } from 'node:timers/promises';
import { CONTENDERS, type Workload } from './contenders';

const [name, workload] = process.argv.slice(-2) as [keyof typeof CONTENDERS, string];
const call = await CONTENDERS[name](JSON.parse(workload) as Workload);

async function timeCall(): Promise<void> {
  const start = performance.now();
  const output = await call();
  // Clean-up that a contender puts off is part of its cost.
  await setImmediate();
  const time = performance.now() - start;
  if (output !== 'hello\n') throw new Error(`${name} gave ${JSON.stringify(output)}`);
  process.send!(time);
}

process.on('message', () => void timeCall());
process.send!('ready');
