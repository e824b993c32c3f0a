/** Loads a site's locales for its requests, so that one that fails takes no other down. */
export class Loader {
  readonly #load: (locale: string) => Promise<void>;
  readonly #missing: Set<string>;
  readonly #attempts = new Map<string, Promise<void>>();
  readonly #firstAttempts: Promise<unknown>;

  constructor(locales: readonly string[], load: (locale: string) => Promise<void>) {
    this.#load = load;
    this.#missing = new Set(locales);
    this.#firstAttempts = Promise.allSettled(locales.map((locale) => this.#attempt(locale)));
  }

  /** Gives the locales that have no words. Rejects when a request has only those to choose from. */
  async wait(choices: () => readonly string[]): Promise<ReadonlySet<string>> {
    // Redirects and alternates need every locale's words, so each gets one chance first.
    await this.#firstAttempts;
    if (this.#missing.size > 0) {
      const locales = choices();
      const retries = locales.flatMap((tag) => (this.#missing.has(tag) ? this.#attempt(tag) : []));
      // A request that has another choice does not wait; a later one gets the words.
      void Promise.allSettled(retries);
      if (retries.length === locales.length) await retries[0];
    }
    return this.#missing;
  }

  #attempt(locale: string): Promise<void> {
    let attempt = this.#attempts.get(locale);
    if (!attempt) {
      attempt = this.#load(locale)
        .then(() => void this.#missing.delete(locale))
        .finally(() => this.#attempts.delete(locale));
      this.#attempts.set(locale, attempt);
    }
    return attempt;
  }
}
