/** Each thread compiles the code afresh, so work that takes less than this once warm is done sooner without any. */
const SMALL_JOB_MILLIS = 400;
/** A caller who asks for a number of workers gets them for all but the smallest jobs. */
const TINY_JOB_MILLIS = 60;
/** The compiler fills a second core for the first seconds, so with no third a thread only takes that core from it. */
const TWO_CORE_JOB_MILLIS = 2000;
/** Time spent in process includes the compiling, and so counts for this share of an estimate. */
const WARM_SHARE = 1 / 4;

export interface Outlook {
  /** An estimate of the job's work, once warm. */
  readonly millis: number;
  /** How long the calling thread has worked on it. */
  readonly spentMillis: number;
  readonly cores: number;
  /** Whether the caller has named a number of workers. */
  readonly isAskedFor: boolean;
}

/** `HEXMILL_EAGER_THREADS` lets tests reach the threads with small inputs, on any machine. */
export function paysForThreads({ millis, spentMillis, cores, isAskedFor }: Outlook): boolean {
  const spent = WARM_SHARE * spentMillis;
  if (cores <= 2 && !process.env.HEXMILL_EAGER_THREADS)
    return millis >= TWO_CORE_JOB_MILLIS || spent >= SMALL_JOB_MILLIS;
  return Math.max(millis, spent) >= (isAskedFor ? TINY_JOB_MILLIS : SMALL_JOB_MILLIS);
}
