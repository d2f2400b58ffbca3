/** The share of a month's gains that offsets losses (ISO 13790), for a gain-to-loss ratio and a numerical parameter a. */
export function gainUtilisation(ratio: number, a: number): number {
  if (ratio <= 0) return 1;
  if (Math.abs(ratio - 1) < 1e-9) return a / (a + 1);
  // Above 1 the reciprocal form keeps the power from overflowing.
  const base = ratio < 1 ? ratio : 1 / ratio;
  const power = Math.exp(a * Math.log(base));
  const share = (1 - power) / (1 - power * base);
  return ratio < 1 ? share : share * base;
}
