import {
  aggregate,
  branch,
  constant,
  formula,
  given,
  provide,
  token,
  type Binding,
  type Building,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { declaredPrimaryEnergy, PRIMARY_FACTOR, specificPrimaryEnergy, supply } from '@baubilanz/std-de/internal';
import { annual, energyUse, referenceArea } from '@baubilanz/std-iso/internal';
import { heatShare } from '../energy/shares.js';
import type { Law } from '../law.js';

/** kWh/(m²·a) as the proof counts it. The certificate, and so `specificPrimaryEnergy`, gets no relief. */
export const relievedPrimaryEnergy: Token<Quantity> = token('enev.relievedPrimaryEnergy');

const LAST_DAY = '2010-01-31';

const recoversHeat = ({ ventilation }: Building): boolean =>
  ventilation.some(({ data }) => data.kind === 'balanced' && Boolean(data.heatRecovery));

/** Storage heaters that give at least 80 % of the heating, together with heat recovery, draw electricity at 2.0. */
export function storageHeaterRelief({ annex }: Law, isEligible: (building: Building) => boolean = () => true): Binding {
  const clause = `${annex} Nr. 2.1.2`;
  const factor = constant({ ...PRIMARY_FACTOR, clause }, 2).about('storage heaters');
  const storedShare = heatShare({ en: 'Share of the storage heaters', de: 'Anteil der Speicherheizung', clause }, [
    'heating',
  ]);
  const favoured = aggregate(
    {
      symbol: 'Q_E,2.0',
      unit: 'kWh/a',
      en: 'Electricity at the lower factor',
      de: 'Strom mit dem niedrigeren Faktor',
      expression: 'for heating, ventilation and local hot water',
      clause,
      evidence: 'text',
    },
    (parts: readonly Monthly[]) => parts.reduce((sum, part) => sum + annual(part), 0),
  );
  const relieved = formula(
    {
      symbol: 'Q″_P',
      unit: 'kWh/(m²·a)',
      en: 'Primary energy in the proof',
      de: 'Jahres-Primärenergiebedarf im Nachweis',
      expression: 'Q″_P − (f_P − 2.0)·Q_E,2.0/A_N',
      clause,
      evidence: 'text',
    },
    (primary: number, grid: number, lower: number, energy: number, area: number) =>
      primary - ((grid - lower) * energy) / area,
  );

  return provide(
    relievedPrimaryEnergy,
    { primary: specificPrimaryEnergy, use: energyUse, supply, area: referenceArea, declared: declaredPrimaryEnergy },
    ({ primary, use, ...needs }, { building }) => {
      if (needs.declared || !recoversHeat(building) || !isEligible(building)) return primary;
      const share = storedShare(
        ({ kind, storageHeater }) => kind === 'electric' && storageHeater === true,
        use,
        building,
      );
      if (share.value === 0) return primary;
      return branch(share, (stored) => {
        if (stored < 0.8) return primary;
        const local = building.hotWater.filter(({ data }) => (data.supply ?? 'central') !== 'central');
        const heatsLocally = (id: string): boolean =>
          local.some(({ generators }) => generators.some(({ data }) => data.id === id && data.kind === 'electric'));
        const energies = use.deliveries
          .filter(
            ({ service, generator, carrier }) =>
              carrier?.value === 'electricity' && (service === 'heating' || heatsLocally(generator.data.id)),
          )
          .map(({ energy }) => energy);
        // The pumps of central hot water cannot be told from the fans here, so with them both keep the full factor.
        if (local.length === building.hotWater.length) energies.push(use.auxiliary);
        return branch(given(building.project, 'date'), (date) =>
          date <= LAST_DAY ? relieved(primary, needs.supply.grid, factor, favoured(energies), needs.area) : primary,
        );
      });
    },
  );
}
