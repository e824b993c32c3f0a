import { runCommand } from '@zf/core/node';
import { createProgram } from './command/program';

await runCommand(createProgram());
