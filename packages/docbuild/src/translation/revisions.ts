import type { Content } from './content';
import type { History } from './git/history';

/** A file at a revision. A content hash may be known to git under no commit. */
export interface Baseline {
  content: Content;
  commit?: string;
}

/** A file now, with its folder's history or the reason why there is none. */
export interface TrackedFile {
  name: string;
  content: Content;
  history(): Promise<History | string>;
}

export const DEEPEN = 'run "git fetch --unshallow"';

/** The digits of a tag that is a content hash. */
export function hashDigits(value: string): string | undefined {
  return /^sha256:([0-9a-f]{8,64})$/i.exec(value)?.[1]?.toLowerCase();
}

/** The commit that a whole or shortened git id stands for. */
export async function gitCommit(value: string, history: History): Promise<string | null> {
  // A short number is Subversion's, even if some commit's id happens to start with it.
  if (!/^[0-9a-f]{4,64}$/i.test(value) || /^\d{1,6}$/.test(value)) return null;
  return history.repository.commitId(value.toLowerCase());
}

export function subversionNumber(value: string): number | undefined {
  return /^r?\d{1,9}$/i.test(value) ? Number(value.replace(/^r/i, '')) : undefined;
}

/** A file at the revision that a tag names, or the reason why that cannot be found. */
export async function findBaseline(value: string, file: TrackedFile): Promise<Baseline | string> {
  const digits = hashDigits(value);
  if (digits) return findByHash(digits, file);
  if (!/^(r\d+|\d+|[0-9a-f]{4,64})$/i.test(value)) {
    return `"${value}" is not a commit, a Subversion number or a content hash`;
  }
  const history = await file.history();
  if (typeof history === 'string') return `${value} cannot be looked up, as ${history}`;
  const commit =
    (await gitCommit(value, history)) ??
    history.graph.atSubversion(subversionNumber(value) ?? -1)?.id;
  if (commit) return baselineAt(commit, file.name, history);
  if (history.repository.shallow) return `${value} is not in this shallow clone; ${DEEPEN}`;
  return /^r?\d{1,6}$/i.test(value)
    ? `no commit has a git-svn-id for Subversion revision ${value}`
    : `the repository has no commit ${value}`;
}

export async function baselineAt(
  commit: string,
  name: string,
  history: History,
): Promise<Baseline | string> {
  const content = await history.contentAt(name, commit);
  return content ? { content, commit } : `the source file did not exist at ${commit.slice(0, 10)}`;
}

async function findByHash(digits: string, file: TrackedFile): Promise<Baseline | string> {
  if (file.content.fingerprint.startsWith(digits)) return { content: file.content };
  const history = await file.history();
  if (typeof history === 'string') return `the earlier text is not known, as ${history}`;
  for (const { after, commit } of history.lineage(file.name)) {
    const content = after && (await history.repository.content(after.blob));
    if (content?.fingerprint.startsWith(digits)) return { content, commit: commit ?? undefined };
  }
  return 'no commit has the earlier text';
}
