/** Where each task starts dealing rows in `repartition(n)`: `new XORShiftRandom(task).nextInt(n)`. */
import { firstRandomBits } from './random.ts';

export function roundRobinStart(task: number, partitions: number): number {
  const bits = firstRandomBits(BigInt(task));
  const isPowerOfTwo = (partitions & (partitions - 1)) === 0;
  return Number(isPowerOfTwo ? (BigInt(partitions) * bits) >> 31n : bits % BigInt(partitions));
}
