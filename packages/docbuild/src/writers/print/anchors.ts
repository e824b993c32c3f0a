/** Sees to it that each id that is linked to is placed, and placed once: typesetters fail otherwise. */
export class Anchors {
  readonly #placed = new Set<string>();
  readonly #wanted = new Set<string>();

  /** True the first time for each id. */
  place(id: string | undefined): id is string {
    if (!id || this.#placed.has(id)) return false;
    this.#placed.add(id);
    return true;
  }

  want(id: string): string {
    this.#wanted.add(id);
    return id;
  }

  unplaced(): string[] {
    return [...this.#wanted].filter((id) => !this.#placed.has(id));
  }
}
