import fs from 'node:fs';

/** An `exec` whose pipeline is these Node scripts. */
export function scripts(commons, ...sources) {
  const exec = commons.factory('exec').setPattern(sources.map((_, i) => `{s${i}}`).join(' | '));
  sources.forEach((source, i) => {
    exec.useCommand(`s${i}`).setProgram(process.execPath).addArgs('-e', source, '--');
  });
  return exec;
}

/** A script that waits to be stopped, and ends by itself should that never come. */
export const IDLE = 'setTimeout(() => {}, 90_000);';

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, a dead one stays in the table.
    return (
      process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
    );
  } catch {
    return false;
  }
}
