import { execFile, type ChildProcess } from 'node:child_process';
import { readProcessTable, withDescendants } from './process-table';

/** How long processes have to end by themselves after SIGTERM. */
export const KILL_GRACE = 1000;

export function isRunning(child: ChildProcess): boolean {
  return child.pid !== undefined && child.exitCode === null && child.signalCode === null;
}

/** Signals a process, or with a negative id a group, that may have ended already. */
export function send(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It is gone, or belongs to another user: either way nothing more can be done.
  }
}

/**
 * Ends children and all that they started. Their groups reach orphans, which have no parent to be
 * found by, and the process table reaches those that have left the group.
 */
export async function killTrees(
  children: ChildProcess[],
  groups: number[],
  ended: Promise<unknown>,
): Promise<void> {
  const roots = (): number[] => children.filter(isRunning).map((child) => child.pid!);
  if (process.platform === 'win32') {
    await Promise.all(roots().map(taskkill));
    // taskkill may be off PATH or forbidden, and then the children themselves can still be ended.
    for (const child of children.filter(isRunning)) child.kill('SIGKILL');
    await settledWithin(ended, KILL_GRACE);
    return;
  }
  const signalAll = (known: Iterable<number>, signal: NodeJS.Signals): Set<number> => {
    const tree = withDescendants(known, readProcessTable());
    for (const group of groups) send(-group, signal);
    for (const pid of tree) send(pid, signal);
    return tree;
  };
  const tree = signalAll(roots(), 'SIGTERM');
  await settledWithin(ended, KILL_GRACE);
  signalAll(tree, 'SIGKILL');
  await settledWithin(ended, KILL_GRACE);
}

function taskkill(pid: number): Promise<unknown> {
  return new Promise((resolve) => {
    execFile('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true }, resolve);
  });
}

function settledWithin(promise: Promise<unknown>, milliseconds: number): Promise<unknown> {
  let timer: NodeJS.Timeout;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
