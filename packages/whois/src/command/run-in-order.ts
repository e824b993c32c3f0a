import { onExit } from '@zf/core/node';
import { distinctNames, type Job } from './job';
import { lookUpAll } from './look-up-all';
import type { Row } from './row';

/**
 * Writes results in the order given, as they come. On Ctrl-C or SIGTERM it also writes those that
 * were waiting for their turn, and ends the format, so that JSON stays valid.
 */
export async function runInOrder(
  job: Job,
  write: (text: string) => void | Promise<void>,
): Promise<void> {
  const { whois, items, format, messages, inspect } = job;
  const lastUse = new Map(items.map(({ name }, index) => [name, index]));
  const waiting = new Map<string, Row>();
  let [next, written] = [0, 0];
  const takeFinished = (skipsGaps: boolean): string => {
    let text = '';
    for (let item; (item = items[next]); next++) {
      const row = waiting.get(item.name);
      if (!row && !skipsGaps) break;
      if (!row) continue;
      if (lastUse.get(item.name) === next) waiting.delete(item.name);
      inspect(row);
      text += format.row(row, item, written++);
    }
    return text;
  };
  const removeHook = onExit((signal) => {
    if (!signal) return;
    messages.clearProgress();
    void write(takeFinished(true) + format.foot);
    messages.warn(
      `interrupted after ${written} of ${items.length} names; with --out, a run can be resumed`,
    );
  });
  try {
    await write(format.head);
    await lookUpAll(whois, distinctNames(job), messages, (row) => {
      waiting.set(row.input, row);
      const text = takeFinished(false);
      if (text === '') return;
      messages.clearProgress();
      return write(text);
    });
    await write(format.foot);
  } finally {
    removeHook();
  }
}
