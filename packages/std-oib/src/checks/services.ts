import {
  atMost,
  because,
  blockedBy,
  check,
  child,
  constant,
  formula,
  gap,
  given,
  holds,
  message,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import { referenceClimateNeeds } from '../balance/needs.js';
import { mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { benchmarkOf, FULL_LIGHTING } from '../energy/benchmark.js';
import { referenceClimateEnergy } from '../energy/final-energy.js';
import { guideline } from '../guideline.js';
import { inputsOf } from '../inputs.js';
import { isRated, layout } from '../plant/layout.js';
import { renewsPlant, setting } from './occasion.js';
import { rounding } from './rounding.js';

export const notAssessed = message('info', 'not-assessed', () => ({
  en: 'This version does not assess it; it needs a proof of its own.',
  de: 'Diese Version prüft das nicht; es ist gesondert nachzuweisen.',
}));

const mayBeOld = message('info', 'not-assessed', () => ({
  en: 'The plant recovers no heat. That is allowed only if the renovation neither installs nor renews it.',
  de: 'Die Anlage gewinnt keine Wärme zurück. Das ist nur zulässig, wenn die Sanierung sie weder einbaut noch erneuert.',
}));

export const perArea = formula(
  {
    symbol: 'HEB',
    unit: 'kWh/(m²·a)',
    en: 'Heating energy per area',
    de: 'Heizenergiebedarf je Fläche',
    expression: 'Q_HEB/BGF',
    clause: 'OIB-RL 6:2023 Anhang, Muster Energieausweis',
    evidence: 'text',
  },
  (energy: Monthly, area: number) => annual(energy) / area,
);

export const airtightnessCheck = check('oib.airtightness', { setting }, ({ setting: at }, { building }) => {
  const requirement = at.requirement('airtightness', '4.10', 'Airtightness', 'Luftdichtheit', { unit: '1/h' });
  const limit = at.stated(
    '4.10',
    building.ventilation.length > 0 ? 1.5 : 3,
    'Permitted air change at 50 Pa',
    'Zulässiger Luftwechsel bei 50 Pa',
    '1/h',
  );
  return at.on(['new'], [requirement], () => [
    atMost(requirement, given(child(building.whole, 'airtightness'), 'n50'), limit),
  ]);
});

export const condensationCheck = check('oib.condensation', { setting }, ({ setting: at }) => {
  const requirement = at.requirement('condensation', '4.8', 'Condensation and mould', 'Kondensation und Schimmel');
  return at.on(['new', 'major-renovation', 'single-measures'], [requirement], () => [
    holds(requirement, gap(notAssessed(''))),
  ]);
});

/** Punkte 4.11 to 4.13, each only where the building has what it speaks of. */
export const plantChecks = check(
  'oib.plant',
  {
    setting,
    guideline,
    layout,
    mainUse,
    geometry,
    referenceClimateNeeds,
    referenceClimateEnergy,
    benchmarkOf,
    rounding,
  },
  ({ setting: at, ...needs }, { building }) => {
    const fact = (section: string, en: string, de: string, value: boolean): Quantity<boolean> =>
      constant(
        { symbol: '', unit: '', en, de, clause: needs.guideline.clause(section), evidence: needs.guideline.evidence },
        value,
      );
    const asReference = (): [actual: Quantity, limit: Quantity] => {
      const { referenceClimateNeeds: own, rounding: round } = needs;
      const reference = needs.benchmarkOf(
        own,
        needs.referenceClimateEnergy,
        own.plain.conditions.transmission,
        FULL_LIGHTING,
      ).heatingEnergy;
      const shown = (energy: Quantity<Monthly>): Quantity => round.energy(perArea(energy, needs.geometry.grossArea));
      return [shown(needs.referenceClimateEnergy.heatingEnergy), shown(reference)];
    };
    const findings = [];

    if (at.occasion.value === 'single-measures' && renewsPlant(building)) {
      findings.push(
        atMost(
          at.requirement('plantEfficiency', '4.11', 'Efficiency of the plant', 'Effizienz der Gebäudetechnik', {
            unit: 'kWh/(m²·a)',
            // It is all that a new generator has to meet.
            decisive: true,
          }),
          ...asReference(),
        ),
      );
    }

    const { category } = needs.mainUse;
    const mayBeFlats =
      category.value === undefined
        ? building.zones.some(({ data }) => data.use === 'residential')
        : category.value === 2 || category.value === 3;
    if (at.occasion.value === 'new' && mayBeFlats && !inputsOf(building).data?.terraced) {
      const central = at.requirement('centralHeating', '4.12', 'Central heat supply', 'Zentrale Wärmebereitstellung');
      const plant = needs.layout;
      if (category.value === undefined) findings.push(holds(central, blockedBy(category)));
      else if (!isRated(plant)) findings.push(holds(central, blockedBy(plant)));
      else {
        const localHeating = plant.heating.some(
          ({ generator, network }) => generator.data.kind === 'electric' && network.data.flow === undefined,
        );
        const local = plant.hotWater.filter(({ network }) => (network.data.supply ?? 'central') !== 'central');
        const localWater = local.length > 0;
        const electric = local.every(({ generator }) => ['electric', 'heat-pump'].includes(generator.data.kind));
        // Local electric systems are allowed if they do as well as the central reference system.
        if ((localHeating || localWater) && electric)
          findings.push(atMost({ ...central, unit: 'kWh/(m²·a)' }, ...asReference()));
        else
          findings.push(
            holds(
              central,
              because(
                fact('4.12', 'Heating and hot water are central', 'Heizung und Warmwasser sind zentral', !localWater),
                category,
              ),
            ),
          );
      }
    }

    const builds = ['new', 'major-renovation', 'single-measures'].includes(at.occasion.value ?? '');
    for (const plant of builds ? building.ventilation : []) {
      if (plant.data.kind !== 'balanced') continue;
      const recovers = fact(
        '4.13',
        'The plant recovers heat',
        'Die Anlage gewinnt Wärme zurück',
        Boolean(plant.data.heatRecovery),
      );
      // The document does not say whether a renovation touches the plant.
      const stated = because(recovers, given(plant, 'heatRecovery'));
      const condition = at.renovates && !stated.value ? gap(mayBeOld(plant.path)) : stated;
      findings.push(
        holds(at.requirement('heatRecovery', '4.13', 'Heat recovery', 'Wärmerückgewinnung'), condition, plant.data.id),
      );
    }
    return findings;
  },
);
