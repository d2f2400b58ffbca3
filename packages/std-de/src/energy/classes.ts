import { figures, formula, type Binding, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';
import { annual, finalEnergy, snapped } from '@baubilanz/std-iso/internal';

const CLASSES = [
  ['A+', 30],
  ['A', 50],
  ['B', 75],
  ['C', 100],
  ['D', 130],
  ['E', 160],
  ['F', 200],
  ['G', 250],
] as const;

/** Whether a class ends just below its limit, or includes it. */
export type ClassBound = 'below' | 'up to';

/** The class of a final energy in kWh/(m²·a). */
export function efficiencyClassOf(specificEnergy: number, bound: ClassBound): string {
  // The last bits of a quotient must not decide a class.
  const energy = snapped(specificEnergy);
  return CLASSES.find(([, limit]) => (bound === 'below' ? energy < limit : energy <= limit))?.[0] ?? 'H';
}

export function efficiencyClass(clause: string, bound: ClassBound, area: Token<Quantity>): Binding {
  const rated = formula(
    {
      symbol: '',
      unit: '',
      en: 'Efficiency class',
      de: 'Energieeffizienzklasse',
      expression: 'by Q_E per area',
      clause,
      evidence: 'text',
    },
    (energy: Monthly, size: number) => efficiencyClassOf(annual(energy) / size, bound),
  );
  return figures('de.class', { finalEnergy, area }, (needs) => ({
    classes: { efficiency: rated(needs.finalEnergy, needs.area) },
  }));
}
