import { existsSync } from 'node:fs';
import path from 'node:path';
import { publishedPackages, type Package } from '../support/workspace';
import { apiBreaks, type Versions } from './api';
import { checkOut } from './history';
import { checkJob, checkReadme, checkTour, linkedProject } from './programs';
import type { Release } from './releases';
import { changedSamples, openSamples } from './samples/check';

/** The kinds of check, which `--only` chooses from. */
export const KINDS = ['api', 'readme', 'job', 'samples', 'tour'] as const;

/** One check against a release. It fails by throwing. */
export interface Check {
  kind: (typeof KINDS)[number];
  subject: string;
  run(): void | Promise<void>;
}

/** The checks that hold the `chosen` packages to a release. They write only under `scratch`. */
export function checksOf(release: Release, chosen: Package[], scratch: string): Check[] {
  const tree = checkOut(release.commit, path.join(scratch, 'released'));
  const today = publishedPackages();
  const all = publishedPackages(tree).map((released): Versions => {
    const current = today.find(({ short }) => short === released.short);
    if (!current) throw new Error(`The released package ${released.manifest.name} is removed`);
    return { released, current };
  });
  const core = all.find(({ released }) => released.short === 'core');
  const selected = all.filter(({ current }) => chosen.some(({ short }) => short === current.short));
  const project = (name: string): string => linkedProject(path.join(scratch, name), today);

  const checks = selected.flatMap((pkg): Check[] => {
    const { released } = pkg;
    const subject = released.short;
    const api = (): void => {
      const breaks = apiBreaks(pkg, pkg === core ? undefined : core);
      failOn(breaks.filter((finding) => !Object.hasOwn(release.corrections, finding)));
    };
    const samples = async (): Promise<void> => {
      failOn(changedSamples(pkg));
      await openSamples(pkg, scratch);
    };
    const hasSamples = existsSync(path.join(released.folder, 'samples'));
    return [
      { kind: 'api', subject, run: api },
      { kind: 'readme', subject, run: () => checkReadme(released, project(`${subject}-readme`)) },
      { kind: 'job', subject, run: () => checkJob(released, project(`${subject}-job`)) },
      ...(hasSamples ? [{ kind: 'samples' as const, subject, run: samples }] : []),
    ];
  });
  if (selected.length === all.length) {
    checks.push({ kind: 'tour', subject: 'all', run: () => checkTour(tree, project('tour')) });
  }
  return checks;
}

function failOn(findings: string[]): void {
  if (findings.length > 0) throw new Error(findings.join('\n'));
}
