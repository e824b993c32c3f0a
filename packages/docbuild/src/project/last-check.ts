import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isPlainObject } from '@zf/core';
import type { Diagnostic } from '../support/errors/diagnostic';
import { Output } from '../support/output/output';
import { publish } from '../support/output/publish';
import { relativeName } from '../support/paths';
import type { Project } from './types';

const VERSION = 1;

/** The result of the last check of a whole language. */
export interface LastCheck {
  /** An ISO 8601 time. */
  checkedAt: string;
  /** Their files are relative to the root, with forward slashes. */
  findings: Diagnostic[];
}

export async function saveLastCheck(
  project: Project,
  language: string,
  findings: readonly Diagnostic[],
): Promise<void> {
  const stored = {
    version: VERSION,
    checkedAt: new Date().toISOString(),
    findings: findings.map((each) => ({ ...each, file: relativeName(project.root, each.file) })),
  };
  const output = new Output();
  output.write(`${language}.json`, `${JSON.stringify(stored, null, 2)}\n`);
  await publish(path.join(project.buildDir, 'check'), output, { owner: 'check', keep: true });
}

/** Null where there has been none, or where its record cannot be read. */
export async function readLastCheck(project: Project, language: string): Promise<LastCheck | null> {
  try {
    const file = path.join(project.buildDir, 'check', `${language}.json`);
    const { version, checkedAt, findings } = JSON.parse(
      await readFile(file, 'utf8'),
    ) as LastCheck & {
      version: unknown;
    };
    const isSound = !Number.isNaN(Date.parse(checkedAt)) && findings.every(isFinding);
    return version === VERSION && isSound ? { checkedAt, findings } : null;
  } catch {
    return null;
  }
}

function isFinding(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const { file, line, rule, message } = value;
  return Number.isInteger(line) && [file, rule, message].every((text) => typeof text === 'string');
}
