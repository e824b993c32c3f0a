// Does `taskkill /pid ID [/T] /F` when Node runs under that name.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { tmpdir } = require('node:os');

if (process.execPath.endsWith('\\taskkill.exe')) {
  // Node has resolved the first argument as a script's path.
  const [, id, tree] = /\\pid (\d+)( \/T)? \/F$/i.exec(process.argv.slice(1).join(' '));
  const listing = `${tmpdir()}\\processes-${process.pid}.txt`;
  const stdio = ['ignore', fs.openSync(listing, 'w'), 'ignore'];
  execFileSync('wmic', ['process', 'get', 'ParentProcessId,ProcessId'], { stdio });
  const table = fs.readFileSync(listing, 'utf16le');
  const rows = [...table.matchAll(/^(\d+) +(\d+)/gm)];
  const ids = new Set([id]);
  for (const known of tree ? ids : []) {
    for (const [, parent, child] of rows) if (parent === known) ids.add(child);
  }
  for (const known of ids) {
    try {
      process.kill(Number(known));
    } catch {
      // It ended with its parent.
    }
  }
  process.exit(0);
}
