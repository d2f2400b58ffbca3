import {
  branch,
  formula,
  given,
  provide,
  table,
  token,
  type Binding,
  type Building,
  type Table,
  type TableBinding,
  type Token,
} from '@baubilanz/kernel';
import { airVolume, envelopeArea } from '@baubilanz/std-iso/internal';
import { airtightnessLimit } from '../airtightness.js';
import { energyInputs } from './inputs.js';

type Aired = 'windows' | 'ventilation plant';

const airChangeLimits: Token<Table<Aired>> = token('de.airChangeLimits', 'limit');
const permeabilityLimits: Token<Table<Aired>> = token('de.permeabilityLimits', 'limit');

const AIR_CHANGE = {
  symbol: 'n50,max',
  unit: '1/h',
  en: 'Limit of the air change at 50 Pa',
  de: 'Höchstwert des Luftwechsels bei 50 Pa',
  evidence: 'text',
} as const;

const airedBy = ({ ventilation }: Building): Aired => (ventilation.length > 0 ? 'ventilation plant' : 'windows');

export function airChangeTable(clause: string): TableBinding<Aired> {
  return table(airChangeLimits.id, { ...AIR_CHANGE, clause }, { windows: 3, 'ventilation plant': 1.5 }, 'limit');
}

/** The limit of the pressure test, whatever the size of the building. */
export const limitByAirChange = provide(
  airtightnessLimit,
  { airChangeLimits },
  (needs, { building }) => needs.airChangeLimits.rows[airedBy(building)],
);

/** Above 1,500 m³ of air the law limits the flow per envelope area, which is stated here as an air change. */
export function limitByPermeability(clause: string): Binding[] {
  const byEnvelope = table(
    permeabilityLimits.id,
    {
      symbol: 'q50,max',
      unit: 'm/h',
      en: 'Limit of the air permeability at 50 Pa',
      de: 'Höchstwert der Luftdurchlässigkeit bei 50 Pa',
      clause,
      evidence: 'text',
    },
    { windows: 4.5, 'ventilation plant': 2.5 },
    'limit',
  );
  const asAirChange = formula(
    { ...AIR_CHANGE, clause, expression: 'q50,max·A_E/V' },
    (limit: number, area: number, volume: number) => (limit * area) / volume,
  );
  const asOuterArea = formula(
    {
      symbol: 'A_E',
      unit: 'm²',
      en: 'Envelope of the test, taken as that of the balance',
      de: 'Hüllfläche der Prüfung, gleich der Umfassungsfläche angenommen',
      expression: 'A',
      clause,
      evidence: 'unconfirmed',
    },
    (area: number) => area,
  );

  return [
    byEnvelope,
    provide(
      airtightnessLimit,
      { airChangeLimits, permeabilityLimits, airVolume, envelopeArea },
      (needs, { building }) =>
        branch(needs.airVolume, (volume) =>
          volume <= 1500
            ? needs.airChangeLimits.rows[airedBy(building)]
            : asAirChange(
                needs.permeabilityLimits.rows[airedBy(building)],
                given(energyInputs(building), 'testEnvelopeArea', asOuterArea(needs.envelopeArea)),
                needs.airVolume,
              ),
        ),
    ),
  ];
}
