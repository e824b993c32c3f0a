/** The limits of a `BatchCache`. */
export interface BatchLimits {
  readonly maxEntries: number;
  /** In milliseconds. */
  readonly ttl: number;
  readonly maxBatchSize: number;
}

/** The rows of each key, or an error that concerns that key alone. */
export type Loaded<Row> = Map<string, Row[] | Error>;

interface Batch<Row> {
  readonly keys: Set<string>;
  readonly rows: Promise<Loaded<Row>>;
}

/** Rows by key. It loads the keys of one turn of the event loop together, and keeps the last used. */
export class BatchCache<Row> {
  readonly #load: (keys: string[]) => Promise<Loaded<Row>>;
  readonly #limits: BatchLimits;
  readonly #entries = new Map<string, { rows: Row[]; expires: number }>();
  #open: Batch<Row> | null = null;
  /** Counts the calls of `delete`, so that a query which began before one is not cached. */
  #generation = 0;

  constructor(load: (keys: string[]) => Promise<Loaded<Row>>, limits: BatchLimits) {
    this.#load = load;
    this.#limits = limits;
  }

  /** The cached rows, if there are any. */
  peek(key: string): Row[] | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    if (entry.expires <= Date.now()) return undefined;
    this.#entries.set(key, entry);
    return entry.rows;
  }

  /** Asks the source, whatever is cached. */
  async load(key: string): Promise<Row[]> {
    const open = this.#open;
    const hasRoom = open && (open.keys.has(key) || open.keys.size < this.#limits.maxBatchSize);
    const batch = hasRoom ? open : (this.#open = this.#startBatch());
    batch.keys.add(key);
    const rows = (await batch.rows).get(key) ?? [];
    if (Array.isArray(rows)) return rows;
    throw rows;
  }

  /** Drops one key, or all. */
  delete(key?: string): void {
    this.#generation++;
    if (key === undefined) this.#entries.clear();
    else this.#entries.delete(key);
  }

  #startBatch(): Batch<Row> {
    const keys = new Set<string>();
    const run = async (): Promise<Loaded<Row>> => {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#open?.keys === keys) this.#open = null;
      const generation = this.#generation;
      const found = await this.#load([...keys]);
      if (generation === this.#generation) for (const key of keys) this.#store(key, found.get(key));
      return found;
    };
    return { keys, rows: run() };
  }

  // A miss is not stored: a new page must show at once, and made-up URLs must not evict real ones.
  #store(key: string, rows: Row[] | Error | undefined): void {
    const entries = this.#entries;
    entries.delete(key);
    if (Array.isArray(rows) && rows.length > 0)
      entries.set(key, { rows, expires: Date.now() + this.#limits.ttl });
    if (entries.size <= this.#limits.maxEntries) return;
    const [oldest = ''] = entries.keys();
    entries.delete(oldest);
  }
}
