import fs from 'node:fs';
import { scratch } from './support';

/** A stand-in for the sendmail program, which keeps its arguments and its input. */
export function fakeSendmail(ending = '') {
  const at = scratch();
  const script = `#!${process.execPath}
    const fs = require('fs');
    fs.writeFileSync(__dirname + '/mail', fs.readFileSync(0));
    fs.writeFileSync(__dirname + '/args', JSON.stringify(process.argv.slice(2)));
    ${ending}`;
  fs.writeFileSync(at('sendmail.cjs'), script, { mode: 0o755 });
  return { at, transport: { sendmail: true, path: at('sendmail.cjs') } };
}
