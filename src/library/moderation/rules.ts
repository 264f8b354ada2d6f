import * as check from '../../engine/checks.ts';
import { checkOptions } from '../../engine/options.ts';
import type { FilterOptions } from '../../engine/types.ts';
import type { SafeList } from '../safe.ts';
import { FILTER_METHODS, isReadyFilter, type ReadyFilter } from './censors.ts';
import { checkState, checkTime, type ModeratorState } from './conduct.ts';

export interface Limits {
  /** A user may send this many messages in any `burstMs`. */
  readonly burst: number;
  readonly burstMs: number;
  /** How long a message may not be sent again. */
  readonly repeatMs: number;
  /** The strikes at which each step begins. */
  readonly maskAt: number;
  readonly safeOnlyAt: number;
  readonly muteAt: number;
  readonly muteMs: number;
  /** How long one strike takes to fade. */
  readonly fadeMs: number;
}

export interface ModeratorOptions extends Partial<Limits> {
  /** The options of `createFilter`, or a filter that is ready. */
  readonly filter?: FilterOptions | ReadyFilter;
  readonly safeList?: SafeList;
  /** Whether bidi controls and stacked marks are removed from messages. Default: false. */
  readonly stripControls?: boolean;
  /** The clock, in milliseconds. Default: `Date.now`. */
  readonly now?: () => number;
  /** What `toJSON` gave. */
  readonly state?: ModeratorState;
}

const DEFAULT_LIMITS: Limits = {
  burst: 5,
  burstMs: 10_000,
  repeatMs: 30_000,
  maskAt: 2,
  safeOnlyAt: 4,
  muteAt: 6,
  muteMs: 300_000,
  fadeMs: 600_000,
};

const checkFunction = check.satisfying('a function', (value) => typeof value === 'function');

function checkFilter(value: unknown, path: string): void {
  if (isReadyFilter(value))
    for (const method of FILTER_METHODS) checkFunction(value[method], `${path}.${method}`);
  else if (check.isObject(value)) checkOptions(value);
  else check.refuse(path, 'an object', value);
}

const checkModeratorOptions = check.shape({
  ...check.each(['burst', 'muteAt'], check.integer(1, 1000)),
  ...check.each(['maskAt', 'safeOnlyAt'], check.integer(0, 1000)),
  ...check.each(['burstMs', 'repeatMs', 'muteMs'], checkTime),
  fadeMs: check.integer(1, Number.MAX_SAFE_INTEGER),
  filter: checkFilter,
  safeList: check.satisfying(
    'the result of createSafeList',
    (value) => check.isObject(value) && typeof value.isSafe === 'function',
  ),
  stripControls: check.boolean,
  now: checkFunction,
  state: checkState,
});

/** Checks all the options, and gives the limits among them. */
export function limitsOf(options: ModeratorOptions): Limits {
  checkModeratorOptions(options, 'options');
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) limits[name] = options[name] ?? limits[name];
  return limits;
}
