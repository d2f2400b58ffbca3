import { Bench } from 'tinybench';

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/**
 * Mean microseconds for each call, garbage collection included.
 * @param {() => unknown} work
 * @returns {number}
 */
export function time(work) {
  const [task] = new Bench({ time: 400, warmupTime: 200, throws: true }).add('work', work).runSync();
  return task && 'latency' in task.result ? task.result.latency.mean * 1000 : NaN;
}
