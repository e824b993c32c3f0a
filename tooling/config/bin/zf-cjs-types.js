#!/usr/bin/env node
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

// The CJS types differ from the ESM ones only in the files that they name, and compiling them a
// second time would double the time of a build.
for (const file of readdirSync('dist').filter((name) => name.endsWith('.d.ts'))) {
  const types = readFileSync(`dist/${file}`, 'utf8');
  writeFileSync(
    `dist/${file.replace(/ts$/, 'cts')}`,
    types.replace(/^((?:import|export) (?:.* from )?'\.\/[^']+)\.js';$/gm, "$1.cjs';"),
  );
}
