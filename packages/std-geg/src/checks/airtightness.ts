import { branch, formula, given, provide, table, type Binding } from '@baubilanz/kernel';
import { airtightnessLimit, pressureTest } from '@baubilanz/std-de';
import { airVolume, envelopeArea } from '@baubilanz/std-iso';
import { inputsOf } from '../inputs.js';
import type { Law } from '../law.js';

/** Above 1,500 m³ of air the law limits the flow per envelope area, which is stated here as an air change. */
export function airtightness({ name }: Law): Binding[] {
  const airChange = {
    symbol: 'n50,max',
    unit: '1/h',
    en: 'Limit of the air change at 50 Pa',
    de: 'Höchstwert des Luftwechsels bei 50 Pa',
    evidence: 'text',
  } as const;
  const large = `${name} § 26 (3)`;
  const byVolume = table(
    'geg.airChangeLimits',
    { ...airChange, clause: `${name} § 26 (2)` },
    { windows: 3, 'ventilation plant': 1.5 },
    'limit',
  );
  const byEnvelope = table(
    'geg.permeabilityLimits',
    {
      symbol: 'q50,max',
      unit: 'm/h',
      en: 'Limit of the air permeability at 50 Pa',
      de: 'Höchstwert der Luftdurchlässigkeit bei 50 Pa',
      clause: large,
      evidence: 'text',
    },
    { windows: 4.5, 'ventilation plant': 2.5 },
    'limit',
  );
  const asAirChange = formula(
    { ...airChange, clause: large, expression: 'q50,max·A_E/V' },
    (limit: number, area: number, volume: number) => (limit * area) / volume,
  );
  const asOuterArea = formula(
    {
      symbol: 'A_E',
      unit: 'm²',
      en: 'Envelope of the test, taken as that of the balance',
      de: 'Hüllfläche der Prüfung, gleich der Umfassungsfläche angenommen',
      expression: 'A',
      clause: large,
      evidence: 'unconfirmed',
    },
    (area: number) => area,
  );

  return [
    byVolume,
    byEnvelope,
    provide(airtightnessLimit, { byVolume, byEnvelope, airVolume, envelopeArea }, (needs, { building }) => {
      const row = building.ventilation.length > 0 ? 'ventilation plant' : 'windows';
      return branch(needs.airVolume, (volume) =>
        volume <= 1500
          ? needs.byVolume.rows[row]
          : asAirChange(
              needs.byEnvelope.rows[row],
              given(inputsOf(building), 'testEnvelopeArea', asOuterArea(needs.envelopeArea)),
              needs.airVolume,
            ),
      );
    }),
    ...pressureTest({ limit: `${name} § 26`, credit: `${name} § 26 (1)`, sparesExtensions: true }),
  ];
}
