/**
 * For a record of figures that is made for every zone and kept to the end of a proof. V8 learns to put such literals
 * among its long-lived objects, where a dead one keeps all figures behind it alive until the next full collection. That
 * made a proof of 50 zones half as slow again. A copy is not subject to this.
 */
export function perishable<Fields extends object>(fields: Fields): Fields {
  return { ...fields };
}
