/**
 * Shares the one thread between all pending calls and the host. Work runs in short slices, a task
 * each, so neither one tall call nor thousands of small ones can freeze Excel or the pane.
 */

export interface Job {
  /** Does a little, stopping soon after `isLate()`. Returns whether the job is finished. */
  work(isLate: () => boolean): boolean;
}

/** Far below the 50 ms promised, to leave room for garbage collection and the slowest rows. */
const SLICE_MS = 8;

/** The host handles each finished call right after the slice, which the clock here cannot see. */
const JOBS_PER_SLICE = 500;

let current: Job[] = [];
let incoming: Job[] = [];
let isScheduled = false;
let hold: Promise<unknown> | null = null;

/** Timers are slowed to one a second in a hidden page, which is where a shared runtime lives. */
function inNextTask(task: () => void): void {
  if (typeof setImmediate === "function") {
    setImmediate(task);
  } else if (typeof MessageChannel === "function") {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      task();
    };
    port2.postMessage(null);
  } else {
    setTimeout(task);
  }
}

function runSlice(): void {
  if (hold) {
    void hold.then(() => inNextTask(runSlice));
    hold = null;
    return;
  }
  const start = Date.now();
  const isLate = (): boolean => Math.abs(Date.now() - start) >= SLICE_MS;
  for (let done = 0; done < JOBS_PER_SLICE && !isLate(); done++) {
    if (current.length === 0) [current, incoming] = [incoming.reverse(), []];
    const job = current.pop();
    if (!job) break;
    if (!job.work(isLate)) incoming.push(job);
  }
  isScheduled = current.length + incoming.length > 0;
  if (isScheduled) inNextTask(runSlice);
}

/** Queues a job, which must not throw. Unfinished jobs take turns. */
export function schedule(job: Job): void {
  incoming.push(job);
  if (isScheduled) return;
  isScheduled = true;
  inNextTask(runSlice);
}

/** Runs no further slice until the promise, which must not reject, has resolved. */
export function holdUntil(promise: Promise<unknown>): void {
  hold = promise;
}
