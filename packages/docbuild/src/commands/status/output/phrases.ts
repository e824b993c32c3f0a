import type { LastCheck } from '../../../project/last-check';
import { countOf } from '../../../support/wording';
import type {
  FileStatus,
  ReviewState,
  SourceCommit,
  TranslationState,
  TranslationStatus,
} from '../../../translation/types';

/** In the order in which a translator would take them up. */
export const STATE_NAMES: Record<TranslationState, string> = {
  outdated: 'outdated',
  unknown: 'unknown revision',
  missing: 'missing',
  orphaned: 'orphaned',
  'up-to-date': 'up to date',
};

export const REVIEW_NAMES: Record<ReviewState, string> = {
  reviewed: 'reviewed',
  unreviewed: 'not reviewed',
  stale: 'changed since its review',
  unknown: 'reviewed at an unknown revision',
};

export const HISTORY_NOTES = {
  shallow: 'This is a shallow clone. Run "git fetch --unshallow" to resolve older revisions.',
  none: 'There is no git history, so only content hashes can be resolved. "zf stamp" writes them.',
};

/** The files that there are to translate. */
export function total({ files, counts }: TranslationStatus): number {
  return files.length - counts.orphaned;
}

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 100 : Math.floor((100 * part) / whole)}%`;
}

export function countReviewed(files: { review?: ReviewState }[]): number {
  return files.filter(({ review }) => review === 'reviewed').length;
}

export function describeCheck(check: LastCheck | null): string {
  if (!check) return 'never run';
  const result = check.findings.length === 0 ? 'passed' : countOf(check.findings.length, 'finding');
  return `${result}, ${check.checkedAt.slice(0, 10)}`;
}

export function commitName({ commit, subversion }: SourceCommit): string {
  return subversion === undefined ? commit.slice(0, 8) : `r${subversion}`;
}

export function describeRevision({ revision }: FileStatus): string {
  if (!revision) return '';
  const short = revision.value.replace(/^([0-9a-f]{8})[0-9a-f]{4,}$/i, '$1');
  return revision.from === 'tag' ? short : `${short} (its last commit)`;
}

export function diffSize(diff: string): { added: number; removed: number } {
  const lines = diff.split('\n').slice(2);
  const count = (mark: string): number => lines.filter((line) => line.startsWith(mark)).length;
  return { added: count('+'), removed: count('-') };
}

/** All that there is to say of a file besides its state, revision and diff. */
export function remarks({ reason, renamedTo, tagCounts }: FileStatus): string[] {
  const counts = tagCounts.map(
    ({ tag, source, translation }) => `${tag} ${translation} of ${source}`,
  );
  return [
    reason,
    renamedTo && `the source is now ${renamedTo}; rename this file too`,
    counts.length > 0 && `tags differ: ${counts.join(', ')}`,
  ].filter((remark) => typeof remark === 'string');
}
