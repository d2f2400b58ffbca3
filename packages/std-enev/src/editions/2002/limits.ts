import { branch, formula, gap, provide, type Binding } from '@baubilanz/kernel';
import { PRIMARY_LIMIT, TRANSMISSION_LIMIT } from '@baubilanz/std-de/internal';
import { windowShare } from '@baubilanz/std-din4108/internal';
import { grossVolume, referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from '../../law.js';
import { baseLimits, ratedPrimaryEnergy } from '../../limits.js';
import { dwellingLimits, RANGE, shapeRatio, usualTransmissionLimit, withinTable } from '../../limits/by-shape.js';
import { relievedPrimaryEnergy } from '../../limits/storage-heaters.js';
import { onlyEnvelope, outOfScope, useOf } from '../../limits/use.js';

/** Tabelle 1 of Anhang 1 for buildings at normal temperature, and that of Anhang 2 for the others. */
export function limitsByUse(law: Law): Binding[] {
  const { name, annex } = law;
  const clause = `${annex} Nr. 1.2`;
  const unit = 'kWh/(m³·a)';
  const perVolume = formula(
    { ...PRIMARY_LIMIT, symbol: 'Q′_P,max', unit, clause, expression: `9.9 + 24.1·A/V_e; ${RANGE}` },
    (ratio: number) => 9.9 + 24.1 * withinTable(ratio),
  );
  const usual = usualTransmissionLimit(law);
  const withMuchGlass = formula(
    { ...TRANSMISSION_LIMIT, clause, expression: `0.35 + 0.24/(A/V_e); ${RANGE}` },
    (ratio: number) => 0.35 + 0.24 / withinTable(ratio),
  );
  const atLowTemperature = formula(
    {
      ...TRANSMISSION_LIMIT,
      clause: `${name} Anhang 2 Nr. 1`,
      expression: '0.53 + 0.1·V_e/A; A/V_e held within 0.2 and 1',
    },
    (ratio: number) => 0.53 + 0.1 / withinTable(ratio, 1),
  );
  const overVolume = formula(
    {
      symbol: 'Q′_P',
      unit,
      en: 'Primary energy per volume',
      de: 'Jahres-Primärenergiebedarf je Volumen',
      expression: 'Q″_P·A_N/V_e',
      clause: `${name} § 3 (1) Nr. 2`,
      evidence: 'text',
    },
    (specific: number, area: number, volume: number) => (specific * area) / volume,
  );

  return [
    provide(baseLimits, { dwellingLimits, ratio: shapeRatio, windowShare }, ({ ratio, ...needs }, { building }) => {
      const use = useOf(building);
      if (use === 'dwelling' || use === 'mixed') return needs.dwellingLimits;
      if (use === 'other')
        return {
          primaryEnergy: perVolume(ratio),
          perVolume: true as const,
          transmissionLoss: branch(needs.windowShare, (share) => (share <= 0.3 ? usual : withMuchGlass)(ratio)),
        };
      const lifted = (use === 'unheated' ? outOfScope : onlyEnvelope)('zones');
      return {
        primaryEnergy: gap(lifted),
        lifted,
        transmissionLoss: use === 'unheated' ? gap(lifted) : atLowTemperature(ratio),
      };
    }),
    provide(
      ratedPrimaryEnergy,
      { primary: relievedPrimaryEnergy, referenceArea, grossVolume },
      (needs, { building }) =>
        useOf(building) === 'other' ? overVolume(needs.primary, needs.referenceArea, needs.grossVolume) : needs.primary,
    ),
  ];
}
