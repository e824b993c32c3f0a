import { didYouMean } from '../support/wording';
import { invalidOption } from '../support/shape';
import { rewrite } from '../xml/rewrite';
import type { XmlElement } from '../xml/types';
import type { Config, Profile } from './config';
import type { Project, ProjectOptions } from './types';

const EFFECTIVITY = (
  'arch audience condition conformance lang os outputformat revision revisionflag role security ' +
  'status userlevel vendor wordsize'
).split(' ');

/** Tells whether an element is marked for other systems, audiences or conditions. */
export type Exclusion = (element: XmlElement) => boolean;

/** The config's profile, with the variant's over it and the call's over both, by attribute. */
export function resolveProfile(config: Config, { variant, profile }: ProjectOptions): Profile {
  const variants = new Map(Object.entries(config.variants ?? {}));
  if (variant !== undefined && !variants.has(variant)) {
    const names = [...variants.keys()];
    const hint = didYouMean(variant, names) || `; it has ${names.join(', ') || 'none'}`;
    throw invalidOption('variant', `the config has no variant "${variant}"${hint}`);
  }
  return { ...config.profile, ...variants.get(variant ?? ''), ...profile };
}

/** For the commands that look after source files, which cover every variant unless one is chosen. */
export function chosenProfile({ profile, isProfileChosen }: Project): Profile {
  return isProfileChosen ? profile : {};
}

/** For each attribute of a call's profile that is like one of DocBook's and unused, what to say. */
export function misspeltAttributes(project: Project, isUsed: (name: string) => boolean): string[] {
  return Object.keys(chosenProfile(project)).flatMap((name) => {
    const hint = EFFECTIVITY.includes(name) ? '' : didYouMean(name, EFFECTIVITY);
    return hint && !isUsed(name) ? `no element has the profile's attribute "${name}"${hint}` : [];
  });
}

/** The test for a profile, or undefined for one that keeps everything. */
export function exclusionOf(profile: Profile): Exclusion | undefined {
  const split = (text: string): string[] => text.split(';').map((value) => value.trim());
  const wanted = Object.entries(profile).flatMap(([name, given]) => {
    const values = new Set([given].flat().flatMap(split));
    // DocBook 5 renamed this one.
    return (name === 'lang' ? [name, 'xml:lang'] : [name]).map((name) => ({ name, values }));
  });
  if (wanted.length === 0) return undefined;
  return ({ attributes }) =>
    wanted.some(({ name, values }) => {
      const marked = Object.hasOwn(attributes, name) && attributes[name];
      return marked && !split(marked).some((value) => values.has(value));
    });
}

/** Drops the excluded elements below the root. */
export function applyProfile(root: XmlElement, isExcluded: Exclusion | undefined): XmlElement {
  return isExcluded ? rewrite(root, (element) => (isExcluded(element) ? null : undefined)) : root;
}
