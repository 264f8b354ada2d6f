/** Shares the worker's one thread between tabs, so that none has to wait for all of another's text. */
import { URGENCIES, type Urgency } from '../../shared/messages.ts';

/** A message that comes meanwhile waits no longer than this and one text. */
const TURN_MS = 8;

interface Waiter {
  readonly tabId: number;
  readonly rank: number;
  resume(): void;
}

/** Lets waiting messages in first. A timer would too, but browsers hold chained timers back by 4 ms. */
function afterOtherTasks(run: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    run();
  };
  port2.postMessage(undefined);
}

export class Turns {
  readonly #waiters: Waiter[] = [];
  /** For each tab, the number of its last turn. */
  readonly #lastTurns = new Map<number, number>();
  #count = 0;
  #endMs = 0;

  get isOver(): boolean {
    return performance.now() >= this.#endMs;
  }

  /** The most urgent goes first, and of those the tab that has waited longest. */
  wait(tabId: number, urgency: Urgency): Promise<void> {
    return new Promise((resume) => {
      if (this.#waiters.length === 0) afterOtherTasks(() => this.#give());
      this.#waiters.push({ tabId, rank: URGENCIES.indexOf(urgency), resume });
    });
  }

  #give(): void {
    const lastTurnOf = ({ tabId }: Waiter): number => this.#lastTurns.get(tabId) ?? 0;
    this.#waiters.sort((left, right) => left.rank - right.rank || lastTurnOf(left) - lastTurnOf(right));
    const { tabId, resume } = this.#waiters.shift() as Waiter;
    this.#lastTurns.set(tabId, ++this.#count);
    this.#endMs = performance.now() + TURN_MS;
    if (this.#waiters.length > 0) afterOtherTasks(() => this.#give());
    resume();
  }
}
