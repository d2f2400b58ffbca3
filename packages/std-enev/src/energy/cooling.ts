import {
  aggregate,
  because,
  constant,
  formula,
  gap,
  given,
  message,
  provide,
  reportStated,
  table,
  type Binding,
  type Building,
  type CoolingData,
  type Part,
  type Quantity,
  type Scope,
  type Table,
} from '@baubilanz/kernel';
import { coolingEnergy, FINAL, PRIMARY } from '@baubilanz/std-de/internal';
import { byMonth, monthlyTotal, referenceArea } from '@baubilanz/std-iso/internal';

const leftOut = message('info', 'set-aside', () => ({
  en: 'Set aside: before 2007 the primary energy does not include cooling (Auslegung 20 zur EnEV 2002).',
  de: 'Nicht verwendet: Vor 2007 umfasst der Primärenergiebedarf die Kühlung nicht (Auslegung 20 zur EnEV 2002).',
}));
const cooledSupplyAir = message('warning', 'method-not-allowed', () => ({
  en: 'Where the supply air is cooled, Anhang 1 Nr. 2.10 lets neither heat recovery nor demand control count. Describe the ventilation without them.',
  de: 'Wird die Zuluft gekühlt, dürfen nach Anhang 1 Nr. 2.10 weder Wärmerückgewinnung noch Bedarfsführung angerechnet werden. Beschreiben Sie die Lüftung ohne sie.',
}));

export const coolingLeftOut = provide(coolingEnergy, {}, (_, scope) => {
  const { cooling, chillers, ventilation } = scope.building;
  const inSupplyAir = cooling.find(({ data }) => data.kind === 'supply-air');
  if (inSupplyAir && ventilation.some(({ data }) => Boolean(data.heatRecovery) || data.demandControlled)) {
    const unknown = gap(cooledSupplyAir(inSupplyAir.path));
    return { final: unknown, primary: unknown };
  }
  for (const { path } of [...cooling, ...chillers]) scope.report(leftOut(path));
  return null;
});

const SHARE = {
  symbol: 'A_N,c/A_N',
  unit: '',
  en: 'Cooled share of the usable area',
  de: 'Gekühlter Anteil der Gebäudenutzfläche',
  clause: 'EnEV 2007 Anlage 1 Nr. 1.3',
  evidence: 'text',
} as const;
const WHOLE_AREA = constant(SHARE, 1);
// Two systems in one room earn the allowance once.
const together = aggregate({ ...SHARE, expression: 'Σ, at most 1' }, (shares: readonly number[]) =>
  Math.min(
    1,
    shares.reduce((sum, share) => sum + share, 0),
  ),
);

export function cooledShare({ cooling }: Building): Quantity {
  return together(cooling.map((system) => given(system, 'share', WHOLE_AREA)));
}

const flat = message('info', 'set-aside', () => ({
  en: 'Set aside: the flat surcharge for cooling follows only the kind of plant and the cooled share.',
  de: 'Nicht verwendet: Der pauschale Zuschlag für Kühlung folgt nur der Art der Anlage und dem gekühlten Anteil.',
}));

function reportDetails(scope: Scope): void {
  const { cooling, chillers } = scope.building;
  const without = reportStated(flat, scope);
  without(cooling, 'zones', 'flow', 'return', 'pump', 'specificPumpPower', 'eer', 'control');
  without(chillers, 'compressor', 'control', 'heatRejection', 'power', 'eer', 'share', 'heatedBy');
  without(chillers, 'flow', 'pump', 'specificPumpPower');
}

/** Letter b asks for electric chillers. */
function rateOf(rates: Table<CoolingData['kind']>, system: Part<CoolingData>, { chillers }: Building): Quantity {
  const thermal = chillers.find(({ data }) => data.kind !== 'compression' && system.data.chillers?.includes(data.id));
  return thermal ? because(rates.rows.other, given(thermal, 'kind')) : rates.at(given(system, 'kind'));
}

const isSummer = (month: number): boolean => month >= 5 && month <= 7;

/** Flat surcharges for each cooled m². They stayed as they were when the factor of electricity fell. */
export function coolingSurcharges(clause: string): Binding[] {
  const rate = { unit: 'kWh/(m²·a)', clause, evidence: 'text' } as const;
  // Letter b is for static surfaces only, so fan coils fall under letter d.
  const onPrimary = table<CoolingData['kind'], number>(
    'enev.coolingPrimaryEnergy',
    { ...rate, symbol: 'q_P,c', en: 'Primary energy for cooling', de: 'Primärenergiebedarf der Kühlung' },
    {
      'room-units': 16.2,
      'supply-air': 16.2,
      'chilled-surfaces': 10.8,
      'natural-sink': 2.7,
      'fan-coils': 18.9,
      other: 18.9,
    },
  );
  const onFinal = table<CoolingData['kind'], number>(
    'enev.coolingFinalEnergy',
    { ...rate, symbol: 'q_E,c', en: 'Electricity for cooling', de: 'Endenergiebedarf der Kühlung' },
    { 'room-units': 6, 'supply-air': 6, 'chilled-surfaces': 4, 'natural-sink': 1, 'fan-coils': 7, other: 7 },
  );
  const sumOf = (total: typeof FINAL | typeof PRIMARY) => {
    const definition = {
      ...total,
      clause,
      symbol: `${total.symbol},c`,
      en: `${total.en} for cooling`,
      de: `${total.de} der Kühlung`,
    };
    // The law knows only the year's sum.
    const ofSystem = formula(
      { ...definition, expression: 'q_c·A_N,c, shown in June to August' },
      (specific: number, share: number, area: number) =>
        byMonth((month) => (isSummer(month) ? (specific * share * area) / 3 : 0)),
    );
    const all = monthlyTotal({ ...definition, expression: 'Σ' });
    return (rates: Table<CoolingData['kind']>, area: Quantity, building: Building) =>
      all(
        building.cooling.map((system) =>
          ofSystem(rateOf(rates, system, building), given(system, 'share', WHOLE_AREA), area).about(system.data.id),
        ),
      );
  };
  const [finalOf, primaryOf] = [sumOf(FINAL), sumOf(PRIMARY)];

  return [
    onPrimary,
    onFinal,
    provide(coolingEnergy, { onPrimary, onFinal, area: referenceArea }, (needs, scope) => {
      const { building } = scope;
      if (building.cooling.length === 0) return null;
      reportDetails(scope);
      return {
        final: finalOf(needs.onFinal, needs.area, building),
        primary: primaryOf(needs.onPrimary, needs.area, building),
      };
    }),
  ];
}
