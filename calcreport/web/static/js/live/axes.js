// @ts-check
// A linear scale with round ticks.

/** It always takes in zero. @param {number[]} values @param {number} start @param {number} end @param {number} mostTicks */
export function axis(values, start, end, mostTicks) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const margin = (most - least) * 0.06 || 1;
  const [low, high] = [least - margin, most + margin];
  const power = 10 ** Math.floor(Math.log10((high - low) / mostTicks));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => (high - low) / size <= mostTicks) ?? 10 * power;
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step + 0);
  return { ticks, at: (/** @type {number} */ value) => start + ((value - low) / (high - low)) * (end - start) };
}
