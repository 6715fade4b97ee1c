export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function sumBy<Item>(items: Item[], amount: (item: Item) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}

/** For lists of any length: `Math.max(...values)` overflows the stack on a long one. */
export function maxOf(values: number[], atLeast = 0): number {
  return values.reduce((most, value) => Math.max(most, value), atLeast);
}
