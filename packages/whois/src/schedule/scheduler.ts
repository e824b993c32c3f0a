import { MAX_TIMER } from '../support/checks';
import type { Cancellation } from './cancellation';

/** Requests at once, and requests a second. */
export interface Limits {
  readonly concurrency: number;
  readonly rate: number;
}

interface Gate {
  readonly concurrency: number;
  readonly interval: number;
  active: number;
  /** The earliest time at which the next request may start. */
  nextAt: number;
}

/** One server's gate, and the requests waiting at it. */
interface Lane extends Gate {
  readonly queue: Set<(mayStart: boolean) => void>;
}

const MIN_LANES_TO_SWEEP = 1000;

/**
 * Starts requests within a global and a per-server limit. Both are tested at one moment, so a slow
 * server holds no global place while it waits, and the wait for one cannot bunch up the other.
 */
export class Scheduler {
  readonly #global: Gate;
  readonly #lanes = new Map<string, Lane>();
  /** The lanes with a queue, in the order of their turns. */
  readonly #waiting = new Set<Lane>();
  #sweepAt = MIN_LANES_TO_SWEEP;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limits: Limits) {
    this.#global = gate(limits);
  }

  /** Whether the global limit has no place left. */
  get isFull(): boolean {
    return this.#global.active >= this.#global.concurrency;
  }

  /** Resolves to true when a request may start; call `release` when it has ended. See `dismiss`. */
  acquire(server: string, limits: Limits, cancellation: Cancellation): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const stopListening = cancellation.listen((error) => {
        lane.queue.delete(start);
        if (lane.queue.size === 0) this.#waiting.delete(lane);
        this.#advance();
        reject(error);
      });
      const start = (mayStart: boolean): void => {
        stopListening();
        resolve(mayStart);
      };
      const lane = this.#lanes.get(server) ?? this.#addLane(server, limits);
      lane.queue.add(start);
      this.#waiting.add(lane);
      this.#advance();
    });
  }

  /** Ends a request, and starts no other to that server for `pause` milliseconds. */
  release(server: string, pause: number = 0): void {
    const lane = this.#lanes.get(server);
    if (!lane) return;
    if (pause > 0) lane.nextAt = Math.max(lane.nextAt, performance.now() + pause);
    lane.active--;
    this.#global.active--;
    this.#advance();
  }

  /** Empties a server's queue: each waiting `acquire` resolves to false. */
  dismiss(server: string): void {
    const lane = this.#lanes.get(server);
    if (!lane) return;
    for (const start of lane.queue) start(false);
    lane.queue.clear();
    this.#waiting.delete(lane);
  }

  #advance(): void {
    clearTimeout(this.#timer);
    const now = performance.now();
    let wakeAt = Infinity;
    // A lane that is served goes to the back, where this loop comes to it again.
    for (const lane of this.#waiting) {
      if (this.isFull) return;
      if (lane.active >= lane.concurrency) continue;
      const readyAt = Math.max(lane.nextAt, this.#global.nextAt);
      if (readyAt > now) wakeAt = Math.min(wakeAt, readyAt);
      else this.#serve(lane, now);
    }
    if (wakeAt === Infinity) return;
    this.#timer = setTimeout(() => this.#advance(), Math.min(Math.ceil(wakeAt - now), MAX_TIMER));
  }

  #serve(lane: Lane, now: number): void {
    const [start] = lane.queue;
    this.#waiting.delete(lane);
    if (!start) return;
    lane.queue.delete(start);
    if (lane.queue.size > 0) this.#waiting.add(lane);
    enter(lane, now);
    enter(this.#global, now);
    start(true);
  }

  #addLane(server: string, limits: Limits): Lane {
    // Referrals can name any number of servers, so those at rest are forgotten.
    if (this.#lanes.size >= this.#sweepAt) {
      const now = performance.now();
      for (const [name, { active, queue, nextAt }] of this.#lanes) {
        if (active + queue.size === 0 && nextAt <= now) this.#lanes.delete(name);
      }
      this.#sweepAt = Math.max(MIN_LANES_TO_SWEEP, this.#lanes.size * 2);
    }
    const lane = { ...gate(limits), queue: new Set<(mayStart: boolean) => void>() };
    this.#lanes.set(server, lane);
    return lane;
  }
}

function gate({ concurrency, rate }: Limits): Gate {
  return { concurrency, interval: 1000 / rate, active: 0, nextAt: 0 };
}

// Timers tick in whole milliseconds. Forgiving that much lateness lets rates above 1,000 be reached.
function enter(gate: Gate, now: number): void {
  gate.active++;
  gate.nextAt = Math.max(gate.nextAt, now - 1) + gate.interval;
}
