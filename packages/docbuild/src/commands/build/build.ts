import path from 'node:path';
import { displayPath } from '../../support/errors/diagnostic';
import { asDocbuildError } from '../../support/errors/wrap';
import { readManifest } from '../../support/output/manifest';
import { Output } from '../../support/output/output';
import { publish } from '../../support/output/publish';
import { BUILD_OPTIONS, withDefaults } from './options';
import { Pipeline, type Destination } from './pipeline';
import type { Builder, BuildOptions, BuildResult } from './types';

const INTERMEDIATE = 'intermediate';

/** Builds a manual. A build that fails leaves the last output as it was. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return builderFor(options, false).build();
}

/** For a program that builds the same manual after every change. */
export function createBuilder(options: BuildOptions = {}): Builder {
  return builderFor(options, true);
}

function builderFor(explicit: BuildOptions, repeats: boolean): Builder {
  const options = withDefaults(explicit, BUILD_OPTIONS);
  const pipeline = new Pipeline(options, onDisk(options.format ?? 'html', repeats), repeats);
  let last: Promise<unknown> = Promise.resolve();
  return {
    build() {
      const result = last
        .then(() => pipeline.run())
        .catch((error: unknown) => Promise.reject(asDocbuildError(error, options.signal)));
      // Two runs at once would write over each other.
      last = result.catch(() => {});
      return result;
    },
  };
}

function onDisk(owner: string, repeats: boolean): Destination {
  const published = new Map<string, Output>();
  return {
    async deliver(dir, output) {
      const previous = published.get(dir);
      published.delete(dir);
      await publish(dir, output, { owner, previous });
      if (repeats) published.set(dir, output);
    },
    async rescue(dir, output) {
      const earlier = readManifest(dir).get(owner) ?? [];
      // They stay apart from a finished book, which they would otherwise no longer match.
      const hasBook = earlier.some((name) => /^[^/]+\.(pdf|chm)$/.test(name));
      const kept = new Output();
      for (const [name, content] of output.files)
        kept.write(hasBook ? `${INTERMEDIATE}/${name}` : name, content);
      published.delete(dir);
      await publish(dir, kept, { owner, keep: hasBook });
      return displayPath(hasBook ? path.join(dir, INTERMEDIATE) : dir);
    },
  };
}
