import * as fs from 'node:fs';
import path from 'node:path';
import { createTemporaryFolder } from '@zf/core/node';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { relativeName } from '../../support/paths';
import { runTool } from '../../support/run-tool';
import { fillPattern } from '../../support/url';
import type { EditionContext } from '../writer';

const TIMEOUT = 10 * 60_000;
const LOG_LINES = 20;

/** Runs the configured API-doc command, and gives what it wrote, by its name in the output. */
export async function makeApiDocs({
  version,
  project,
  signal,
}: EditionContext): Promise<Map<string, Uint8Array>> {
  const { command = [], timeout = TIMEOUT } = project.config.api ?? {};
  const files = new Map<string, Uint8Array>();
  if (command.length === 0) return files;
  const { path: out, remove } = createTemporaryFolder('zf-api-');
  try {
    const values = { out, root: project.root, version: version ?? '' };
    const [program = '', ...args] = command.map((word) => fillPattern(word, values, String));
    const run = { cwd: project.baseDir, timeout, option: 'api.timeout', signal };
    const { code, log } = await runTool(program, args, run);
    if (code !== 0) {
      const said = log.trim().split('\n').slice(-LOG_LINES).join('\n');
      const message = `api.command (${program}) ${code === null ? 'was killed' : `exited with ${code}`}`;
      throw new DocbuildError('COMMAND_FAILED', said ? `${message}:\n${said}` : message);
    }
    for (const entry of fs.readdirSync(out, { recursive: true, withFileTypes: true })) {
      const file = path.join(entry.parentPath, entry.name);
      if (entry.isFile()) files.set(`api/${relativeName(out, file)}`, fs.readFileSync(file));
    }
    return files;
  } finally {
    remove();
  }
}
