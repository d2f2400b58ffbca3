/** Points of a curve, by rising x. */
export type Curve = readonly (readonly [x: number, y: number])[];

/** Linear between the points; beyond the ends their values hold. */
export function interpolate(curve: Curve, x: number): number {
  let previous: Curve[number] | undefined;
  for (const point of curve) {
    if (x <= point[0])
      return previous ? point[1] + ((previous[1] - point[1]) * (point[0] - x)) / (point[0] - previous[0]) : point[1];
    previous = point;
  }
  return previous?.[1] ?? NaN;
}
