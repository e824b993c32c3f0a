import path from 'node:path';
import { nearest } from '@zf/core';
import { importKey, type Key } from '../keys/import';
import { readKeyFile } from '../keys/key-file';
import type { KeyProvider } from '../keys/types';
import type { SecretRule } from '../options/settings';
import { excerpt, hasCode } from '../support/error';
import { invalidPolicy, type KeyProgram, type PolicyData, type RuleData } from './schema';

/** What a policy needs from outside. */
export interface PolicyHost {
  /** Reads a file by its path from the policy's folder. Null if it is not there. */
  readFile(file: string): Buffer | null;
  providerFor(name: string, program: KeyProgram): KeyProvider;
}

export interface PolicyRule extends SecretRule {
  files: string[];
  matches(file: string): boolean;
}

/** A policy with its keys read. Paths are relative to its folder, with forward slashes. */
export interface Policy {
  rules: PolicyRule[];
  isIgnored(file: string): boolean;
}

const INLINE_KEY = /-----BEGIN|(^|\s)(sk-)?(ssh|ecdsa)-\S+ AAAA|^M[A-Za-z\d+/]{50,}=*$|^\s*[<{]/;

export async function resolvePolicy(data: PolicyData, host: PolicyHost): Promise<Policy> {
  const { default: picomatch } = await import('picomatch');
  /** The patterns are read as in .gitignore: one without a slash matches in any folder. */
  function matcher(patterns: string[]): (file: string) => boolean {
    const tests = patterns.map((pattern) => {
      const plain = pattern.replace(/^!/, '');
      const glob = plain.replace(/\/$/, '').includes('/')
        ? plain.replace(/^\.?\//, '')
        : `**/${plain}`;
      return {
        isNegated: plain !== pattern,
        matches: picomatch(glob.replace(/\/$/, '/**'), { dot: true }),
      };
    });
    return (file) => tests.findLast(({ matches }) => matches(file))?.isNegated === false;
  }

  const keys = new Map(
    [...data.recipients].map(([name, source]) => [name, readKeys(name, source, host)]),
  );
  for (const [name, members] of data.groups) {
    if (keys.has(name)) throw invalidPolicy(`groups.${name}`, 'has the name of a recipient');
    expand(members, `groups.${name}`, [name]);
  }

  function expand(names: string[], place: string, open: string[]): Key[] {
    return names.flatMap((name) => {
      if (open.includes(name)) throw invalidPolicy(`groups.${name}`, 'contains itself');
      const members = data.groups.get(name);
      const found = members ? expand(members, `groups.${name}`, [...open, name]) : keys.get(name);
      if (found) return found;
      const guess = nearest(name, [...keys.keys(), ...data.groups.keys()]);
      const shown = /^[^\n]{1,40}$/.test(name) ? excerpt(name) : 'something';
      throw invalidPolicy(
        place,
        `names ${shown}, which is in neither recipients nor groups${guess ? `; did you mean ${guess}?` : ''}`,
      );
    });
  }

  function resolveRule(
    { files, xpath, namespaces, recipients }: RuleData,
    index: number,
  ): PolicyRule {
    const place = `rules[${index}].recipients`;
    const found = new Map(expand(recipients, place, []).map((key) => [key.id, key]));
    if (found.size === 0) throw invalidPolicy(place, 'names nobody');
    return { files, xpath, namespaces, keys: [...found.values()], matches: matcher(files) };
  }

  return { rules: data.rules.map(resolveRule), isIgnored: matcher(data.ignore) };
}

export function rulesFor(policy: Policy, file: string): PolicyRule[] {
  return policy.isIgnored(file) ? [] : policy.rules.filter((rule) => rule.matches(file));
}

function readKeys(name: string, source: string[] | KeyProgram, host: PolicyHost): Key[] {
  const place = `recipients.${name}`;
  if (!Array.isArray(source)) return [importKey(host.providerFor(name, source), place)];
  return source.flatMap((text) => {
    const content = INLINE_KEY.test(text)
      ? text
      : host.readFile(path.posix.normalize(text.replaceAll('\\', '/')));
    if (content === null)
      throw invalidPolicy(place, 'is neither a public key nor the path of a file that is there');
    try {
      return readKeyFile(content, { name }).map((key) => {
        if ('privateKey' in key || 'secret' in key)
          throw invalidPolicy(place, 'is a private or secret key; give the public one');
        return importKey(key, 'the key');
      });
    } catch (error) {
      throw hasCode(error, 'INVALID_KEY') ? invalidPolicy(`${place}:`, error.message) : error;
    }
  });
}
