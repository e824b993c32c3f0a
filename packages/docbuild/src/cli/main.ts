import path from 'node:path';
import { runCommand } from '@zf/core/node';
import { createProgram } from './program';

const isShortName = path.parse(process.argv[1] ?? '').name === 'zf';

await runCommand(createProgram(isShortName ? 'zf' : 'zf-docbuild'));
