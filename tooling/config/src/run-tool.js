import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/**
 * Runs a tool's script with this process's arguments, and takes over its exit code.
 *
 * @param {string} script
 * @param {{ nodeFlags?: string[], env?: Record<string, string> }} options
 * @returns {void}
 */
export function runTool(script, { nodeFlags = [], env }) {
  const file = createRequire(import.meta.url).resolve(script);
  const { status } = spawnSync(process.execPath, [...nodeFlags, file, ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  process.exitCode = status ?? 1;
}
