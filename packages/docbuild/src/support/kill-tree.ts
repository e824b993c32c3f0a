import { spawnSync, type ChildProcess } from 'node:child_process';

/** Ends a program at once. On Windows, where a tool is often a batch file, its children end too. */
export function killTree(child: ChildProcess): void {
  const isRunning = child.pid !== undefined && child.exitCode === null && child.signalCode === null;
  if (isRunning && process.platform === 'win32') {
    // Synchronous, as this also runs on exit. It finds the children by their parent, so it goes first.
    spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F'], { windowsHide: true });
  }
  child.kill('SIGKILL');
}
