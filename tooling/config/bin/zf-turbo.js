#!/usr/bin/env node
import { runTool } from '../src/run-tool.js';

// Telemetry has no switch in turbo.json, and `VAR=1 turbo` in a script would not run on Windows.
runTool('turbo/bin/turbo', { env: { TURBO_TELEMETRY_DISABLED: '1' } });
