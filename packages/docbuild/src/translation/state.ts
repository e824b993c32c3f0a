import type { Change } from './git/changes';
import type { History } from './git/history';
import {
  baselineAt,
  DEEPEN,
  findBaseline,
  gitCommit,
  hashDigits,
  subversionNumber,
  type Baseline,
  type TrackedFile,
} from './revisions';
import { readTags } from './tags';
import type { FileStatus, ReviewState, SourceCommit } from './types';

export interface StateDetails extends Pick<FileStatus, 'revision' | 'reason' | 'commits'> {
  state: 'up-to-date' | 'outdated' | 'unknown';
  /** What an outdated file was translated from. */
  baseline?: Baseline;
}

/** Decides whether a translation has kept up with its source. */
export async function translationState(
  source: TrackedFile,
  translation: TrackedFile,
): Promise<StateDetails> {
  const { revision: tag, skipped } = readTags(translation.content.text);
  const { revision, baseline } =
    tag === undefined
      ? await byLastCommit(source, translation)
      : {
          revision: { value: tag, from: 'tag' as const },
          baseline: await findBaseline(tag, source),
        };

  if (typeof baseline === 'string') {
    // A hash that differs proves a change, even where the earlier text is lost.
    const state = tag && hashDigits(tag) ? 'outdated' : 'unknown';
    return { state, revision, reason: baseline, commits: [] };
  }
  if (baseline.content.fingerprint === source.content.fingerprint) {
    return { state: 'up-to-date', revision, commits: [] };
  }
  const history = await source.history();
  if (typeof history === 'string' || !baseline.commit) {
    return { state: 'outdated', revision, baseline, commits: [] };
  }
  const changes = history.changesSince(source.name, baseline.commit);
  const { commits, excused } = await replay(changes, baseline, skipped, history);
  return excused.has(source.content.fingerprint)
    ? { state: 'up-to-date', revision, commits: [] }
    : { state: 'outdated', revision, baseline, commits };
}

async function byLastCommit(
  source: TrackedFile,
  translation: TrackedFile,
): Promise<{ revision?: StateDetails['revision']; baseline: Baseline | string }> {
  const unknown = (why: string): { baseline: string } => ({
    baseline: `it has no EN-Revision tag, and ${why}`,
  });
  const own = await translation.history();
  if (typeof own === 'string') return unknown(own);
  const history = await source.history();
  if (typeof history === 'string') return unknown(`for the source ${history}`);
  const last = await own.lastEdit(translation.name);
  if (!last) return unknown('it is not committed');
  // The commit where a shallow clone is cut off seems to have written every file.
  if (own.repository.shallow && last.parents.length === 0) {
    return unknown(`its last commit is not in this shallow clone; ${DEEPEN}`);
  }
  // Where each language has a repository of its own, only the time connects them.
  const commit = own.repository === history.repository ? last : history.graph.atTime(last.time);
  if (!commit) return unknown("its last commit is older than the source's history");
  return {
    revision: { value: last.id, from: 'last-commit' },
    baseline: await baselineAt(commit.id, source.name, history),
  };
}

/**
 * Goes through the source's changes from the oldest. `excused` holds the versions that skipped
 * commits alone lead to, so a later or uncommitted change still outdates the file.
 */
async function replay(
  changes: Change[],
  baseline: Baseline,
  skipTags: string[],
  history: History,
): Promise<{ commits: SourceCommit[]; excused: Set<string | undefined> }> {
  // A skipped number means that very commit, and never the one before it.
  const numbers = skipTags.map(subversionNumber).filter((number) => number !== undefined);
  const ids = await Promise.all(skipTags.map((tag) => gitCommit(tag, history)));
  const excused = new Set<string | undefined>([baseline.content.fingerprint]);
  const commits: SourceCommit[] = [];
  for (const change of changes.toReversed()) {
    const commit = history.graph.get(change.commit ?? '');
    const [before, after] = await history.fingerprints(change);
    if (!commit || before === after) continue;
    const { id, subversion, time, author, subject } = commit;
    const skipped = ids.includes(id) || numbers.includes(subversion ?? -1);
    if (skipped && excused.has(before)) excused.add(after);
    const date = new Date(time * 1000).toISOString();
    commits.unshift({ commit: id, subversion, date, author, subject, skipped });
  }
  return { commits, excused };
}

/** What a file's `Reviewed` tag is worth today. */
export async function reviewState(file: TrackedFile): Promise<ReviewState> {
  const { reviewed, revision } = readTags(file.content.text);
  if (!reviewed || /^no$/i.test(reviewed)) return 'unreviewed';
  if (/^yes$/i.test(reviewed)) return 'reviewed';
  const digits = hashDigits(reviewed);
  if (digits) return file.content.fingerprint.startsWith(digits) ? 'reviewed' : 'stale';
  // Translators also name the source's revision that they reviewed against.
  if (reviewed === revision) return 'reviewed';
  const baseline = await findBaseline(reviewed, file);
  if (typeof baseline === 'string') return 'unknown';
  return baseline.content.fingerprint === file.content.fingerprint ? 'reviewed' : 'stale';
}
