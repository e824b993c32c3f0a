#!/usr/bin/env node
import { runTool } from '../src/run-tool.js';

// Tests run as ES modules, which jest can load only under this flag.
runTool('jest/bin/jest', {
  nodeFlags: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
});
