import type { Finding } from '../check/requirement.js';
import type { Figures } from '../plugin/outputs.js';
import { isFinite } from '../quantity/formula.js';
import type { Quantity } from '../quantity/quantity.js';

function guard(name: string, figure: Partial<Quantity<unknown>> | undefined): void {
  if (!figure?.inputs) throw new Error(`"${name}" is not a figure made by formula, constant or given`);
  if (!isFinite(figure.value)) throw new Error(`"${name}" is NaN or infinite`);
}

/** Refuses what must not reach a result, while it is still known whose it is. */
export function soundFigures<Checked extends Figures>(figures: Checked): Checked {
  const { values = {}, surfaces = [] } = figures;
  for (const id in values) guard(id, values[id]);
  for (const { id, netArea, u, temperatureFactor } of surfaces) {
    guard(id, netArea);
    guard(id, u);
    guard(id, temperatureFactor);
  }
  return figures;
}

export function soundFindings(findings: readonly Finding[]): readonly Finding[] {
  for (const { requirement, actual, limit } of findings) {
    if (actual) guard(requirement.id, actual);
    if (limit) guard(requirement.id, limit);
  }
  return findings;
}
