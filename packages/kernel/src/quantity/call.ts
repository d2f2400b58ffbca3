interface Valued {
  readonly value: unknown;
}

type Eight = readonly [Valued, Valued, Valued, Valued, Valued, Valued, Valued, Valued];

export function valuesOf(inputs: readonly Valued[]): unknown[] {
  const values = new Array<unknown>(inputs.length);
  for (let index = 0; index < inputs.length; index++) values[index] = inputs[index]?.value;
  return values;
}

/** `compute(...valuesOf(inputs))`. The usual lengths are spelt out, because the lists were a tenth of a proof's memory. */
export function callWithValues<Result>(compute: (...values: unknown[]) => Result, inputs: readonly Valued[]): Result {
  const x = inputs as Eight;
  switch (inputs.length) {
    case 1:
      return compute(x[0].value);
    case 2:
      return compute(x[0].value, x[1].value);
    case 3:
      return compute(x[0].value, x[1].value, x[2].value);
    case 4:
      return compute(x[0].value, x[1].value, x[2].value, x[3].value);
    case 5:
      return compute(x[0].value, x[1].value, x[2].value, x[3].value, x[4].value);
    case 6:
      return compute(x[0].value, x[1].value, x[2].value, x[3].value, x[4].value, x[5].value);
    case 7:
      return compute(x[0].value, x[1].value, x[2].value, x[3].value, x[4].value, x[5].value, x[6].value);
    case 8:
      return compute(x[0].value, x[1].value, x[2].value, x[3].value, x[4].value, x[5].value, x[6].value, x[7].value);
    default:
      return compute(...valuesOf(inputs));
  }
}
