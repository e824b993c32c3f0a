import { sharedScope, type Scope } from '@zf/core';
import type { MockEntry } from './entry';

interface Layer {
  owner: MockRegistry;
  /** Latest first. */
  entries: MockEntry[];
  strict?: boolean;
}

let scopes: Scope<readonly Layer[]> | undefined;

function openScopes(): Scope<readonly Layer[]> {
  return (scopes ??= sharedScope('commons/mock-scopes/v1'));
}

/** The mocks of one `Commons` instance: its own, under those of each scope that the caller is in. */
export class MockRegistry {
  readonly #base: Layer = { owner: this, entries: [] };

  /** Gives the function that takes the mock away again. */
  add(entry: MockEntry): () => void {
    const layer = this.#innermost;
    layer.entries.unshift(entry);
    return () => {
      layer.entries = layer.entries.filter((other) => other !== entry);
    };
  }

  find(name: string, id: string | null): MockEntry | undefined {
    for (const { entries } of this.#layers) {
      const found = entries.find((entry) => entry.covers(name, id));
      if (found) return found;
    }
    return undefined;
  }

  reset(): void {
    this.#innermost.entries = [];
  }

  setStrict(strict: boolean): void {
    this.#innermost.strict = strict;
  }

  isStrict(): boolean {
    return this.#layers.find(({ strict }) => strict !== undefined)?.strict ?? false;
  }

  scope<T>(callback: () => T): T {
    const outer = openScopes().getStore() ?? [];
    return openScopes().run([{ owner: this, entries: [] }, ...outer], callback);
  }

  /** Innermost first. */
  get #layers(): Layer[] {
    const scoped = openScopes().getStore() ?? [];
    return [...scoped.filter(({ owner }) => owner === this), this.#base];
  }

  get #innermost(): Layer {
    return this.#layers[0]!;
  }
}
