import { createHash } from 'node:crypto';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { CacheStore } from '@zf/core';
import { writeFileAtomic } from '@zf/core/node';

/** Keeps the refreshed server table between runs, in the user's cache folder. */
export function tableCache(): CacheStore {
  const fileOf = (key: string): string => {
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 16);
    return path.join(cacheFolder(), 'zf-whois', `table-${hash}.json`);
  };
  return {
    get: (key) => readFile(fileOf(key), 'utf8').catch(() => undefined),
    async set(key, value) {
      await mkdir(path.dirname(fileOf(key)), { recursive: true });
      await writeFileAtomic(fileOf(key), String(value));
    },
    delete: (key) => rm(fileOf(key), { force: true }),
  };
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
