import {
  because,
  branch,
  formula,
  provide,
  token,
  type Binding,
  type Formula,
  type GeneratorData,
  type Interpretation,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { PRIMARY_LIMIT, TRANSMISSION_LIMIT } from '@baubilanz/std-de/internal';
import { energyUse, envelopeArea, grossVolume, referenceArea } from '@baubilanz/std-iso/internal';
import { heatShare } from '../energy/shares.js';
import type { Law } from '../law.js';
import type { Limits } from '../limits.js';

/** 1/m, A/V_e */
export const shapeRatio: Token<Quantity> = token('enev.shapeRatio');
/** The columns of Tabelle 1 for dwellings. */
export const dwellingLimits: Token<Limits> = token('enev.dwellingLimits', 'limit');

export const heatPumpHotWater: Interpretation<'not-electric' | 'electric'> = {
  id: 'heat-pump-hot-water',
  clause: 'EnEV 2002 bis 2007, Tabelle 1 Spalte 3',
  options: ['not-electric', 'electric'],
  en: 'The higher limit for hot water "from electricity" is taken to mean resistance heaters. A heat pump may also be read into it.',
  de: 'Der höhere Höchstwert für Warmwasser „aus elektrischem Strom“ wird auf Widerstandsheizungen bezogen. Er lässt sich auch auf Wärmepumpen anwenden.',
};

/** The table's first and last rows hold beyond them. */
export const withinTable = (ratio: number, last = 1.05): number => Math.min(last, Math.max(0.2, ratio));
export const RANGE = 'A/V_e held within 0.2 and 1.05';

/** The column for dwellings, and for other buildings with up to 30 % of windows. */
export function usualTransmissionLimit({ annex }: Law): Formula<[ratio: number], number> {
  return formula(
    { ...TRANSMISSION_LIMIT, clause: `${annex} Nr. 1.2`, expression: `0.3 + 0.15/(A/V_e); ${RANGE}` },
    (ratio: number) => 0.3 + 0.15 / withinTable(ratio),
  );
}

/** The equations of Nr. 1.2, of which the table prints rounded values. `electricBase` is the constant of column 3. */
export function limitsByShape(law: Law, electricBase: number): Binding[] {
  const { annex } = law;
  const ratioOf = formula(
    {
      symbol: 'A/V_e',
      unit: '1/m',
      en: 'Envelope area per heated volume',
      de: 'Verhältnis A/V_e',
      expression: 'A/V_e',
      clause: `${annex} Nr. 1`,
      evidence: 'text',
    },
    (area: number, volume: number) => area / volume,
  );
  const primary = { ...PRIMARY_LIMIT, clause: `${annex} Nr. 1.2` };
  const usual = formula(
    { ...primary, expression: `50.94 + 75.29·A/V_e + 2600/(100 + A_N); ${RANGE}` },
    (ratio: number, area: number) => 50.94 + 75.29 * withinTable(ratio) + 2600 / (100 + area),
  );
  const withElectricHotWater = formula(
    { ...primary, expression: `${electricBase} + 75.29·A/V_e; ${RANGE}` },
    (ratio: number) => electricBase + 75.29 * withinTable(ratio),
  );
  const transmission = usualTransmissionLimit(law);
  const electricShare = heatShare(
    {
      en: 'Share of electricity in the hot water',
      de: 'Anteil des Stroms an der Warmwasserbereitung',
      clause: `${annex} Tabelle 1`,
    },
    ['hotWater'],
  );

  return [
    provide(shapeRatio, { envelopeArea, grossVolume }, (needs) => ratioOf(needs.envelopeArea, needs.grossVolume)),
    provide(
      dwellingLimits,
      { ratio: shapeRatio, area: referenceArea, energyUse },
      ({ ratio, area, ...needs }, scope) => {
        const isElectric = ({ kind, carrier = 'electricity' }: GeneratorData): boolean =>
          kind === 'electric' ||
          (kind === 'heat-pump' && carrier === 'electricity' && scope.interpret(heatPumpHotWater) === 'electric');
        // The area also tells whether this is a dwelling at all.
        return {
          primaryEnergy: branch(electricShare(isElectric, needs.energyUse, scope.building), (share) =>
            share > 0.5 ? because(withElectricHotWater(ratio), area) : usual(ratio, area),
          ),
          transmissionLoss: because(transmission(ratio), area),
        };
      },
    ),
  ];
}
