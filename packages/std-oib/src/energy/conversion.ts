import {
  branch,
  formula,
  procedure,
  token,
  type Monthly,
  type Quantity,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { byMonth, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { known } from '../guideline.js';
import type { Fuel } from '../plant/fuels.js';
import type { FinalEnergy } from './final-energy.js';

/** Null where no source gives the figure. */
export type PrimaryFactors = readonly [total: number, nonRenewable: number] | null;

const FACTOR = { symbol: 'f', evidence: 'unconfirmed', clause: 'OIB-RL 6, conversion factors' } as const;
export const PRIMARY_FACTORS = {
  ...FACTOR,
  symbol: 'f_PE',
  unit: '',
  en: 'Primary energy factor, total and non-renewable',
  de: 'Primärenergiefaktor, gesamt und nicht erneuerbar',
};
export const EMISSION_FACTOR = { ...FACTOR, symbol: 'f_CO2', unit: 'g/kWh', en: 'Emission factor', de: 'CO₂-Faktor' };

export const primaryFactors: Token<Table<Fuel, PrimaryFactors>> = token('oib.primaryFactors', 'table');
export const emissionFactors: Token<Table<Fuel, number | null>> = token('oib.emissionFactors', 'table');

type Pair = NonNullable<PrimaryFactors>;

const SUM = { unit: 'kWh/a', clause: 'ÖNORM H 5050, primary energy and emissions', evidence: 'reproduced' } as const;
const PRIMARY = { ...SUM, symbol: 'Q_PEB', en: 'Primary energy', de: 'Primärenergiebedarf' };
const NON_RENEWABLE = {
  ...SUM,
  symbol: 'Q_PEB,n.ern.',
  en: 'Non-renewable primary energy',
  de: 'Nicht erneuerbarer Primärenergiebedarf',
};
const EMISSIONS = { ...SUM, symbol: 'Q_CO2', unit: 'kg/a', en: 'Emissions', de: 'Äquivalente Kohlendioxidemissionen' };

const times = (energy: Monthly, factor: number): Monthly => byMonth((month) => inMonth(energy, month) * factor);
const primaryOf = formula({ ...PRIMARY, expression: 'Q·f_PE' }, (energy: Monthly, [factor]: Pair) =>
  times(energy, factor),
);
const nonRenewableOf = formula({ ...NON_RENEWABLE, expression: 'Q·f_PE,n.ern.' }, (energy: Monthly, [, factor]: Pair) =>
  times(energy, factor),
);
const emissionsOf = formula({ ...EMISSIONS, expression: 'Q·f_CO2/1000' }, (energy: Monthly, factor: number) =>
  times(energy, factor / 1000),
);
const allPrimary = monthlyTotal({ ...PRIMARY, expression: 'Σ by carrier' });
const allNonRenewable = monthlyTotal({ ...NON_RENEWABLE, expression: 'Σ by carrier' });
const allEmissions = monthlyTotal({ ...EMISSIONS, expression: 'Σ by carrier' });

const OTHER = { ...SUM, symbol: 'Q_el', en: 'Other electricity from the grid', de: 'Sonstiger Strom aus dem Netz' };
const otherElectricity = formula(
  { ...OTHER, expression: 'Q_HE + Q_HHSB + Q_BelEB − Q_NPVE' },
  (auxiliary: Monthly, appliances: Monthly, lighting: Monthly, credit: Monthly) =>
    byMonth(
      (month) =>
        inMonth(auxiliary, month) + inMonth(appliances, month) + inMonth(lighting, month) - inMonth(credit, month),
    ),
);
const withoutAppliances = monthlyTotal({ ...OTHER, expression: 'Q_HE + Q_BelEB' });

export interface Converted {
  readonly primary: Quantity<Monthly>;
  readonly nonRenewable: Quantity<Monthly>;
  /** Without household or operating electricity, and before any credit. */
  readonly nonRenewableOfServices: Quantity<Monthly>;
  /** The same without cooling and humidification. */
  readonly nonRenewableOfHeatAndLight: Quantity<Monthly>;
  readonly emissions: Quantity<Monthly>;
}

export const convert = procedure(
  'oib.convert',
  { primaryFactors, emissionFactors },
  (tables) =>
    (final: FinalEnergy): Converted => {
      const { generation, conditioning, auxiliary, appliances, lighting, credit } = final;
      const electricity = otherElectricity(auxiliary, appliances, lighting, credit);
      const ofFuels = <Factor>(
        rows: Table<Fuel, Factor | null>['rows'],
        apply: (energy: Quantity<Monthly>, factor: Quantity<Factor>) => Quantity<Monthly>,
      ): Quantity<Monthly>[] =>
        [...generation, ...conditioning].map(({ fuel, energy }) =>
          apply(
            energy,
            branch(fuel, (name) => known(rows[name])),
          ),
        );
      const [primary, emission] = [tables.primaryFactors.rows, tables.emissionFactors.rows];
      const grid = known(primary.electricity);
      const nonRenewableFuels = ofFuels<Pair>(primary, nonRenewableOf);
      const ofRest = nonRenewableOf(withoutAppliances([auxiliary, lighting]), grid);
      const ofServices = allNonRenewable([...nonRenewableFuels, ofRest]);
      return {
        primary: allPrimary([...ofFuels<Pair>(primary, primaryOf), primaryOf(electricity, grid)]),
        nonRenewable: allNonRenewable([...nonRenewableFuels, nonRenewableOf(electricity, grid)]),
        nonRenewableOfServices: ofServices,
        nonRenewableOfHeatAndLight:
          conditioning.length === 0
            ? ofServices
            : allNonRenewable([...nonRenewableFuels.slice(0, generation.length), ofRest]),
        emissions: allEmissions([
          ...ofFuels<number>(emission, emissionsOf),
          emissionsOf(electricity, known(emission.electricity)),
        ]),
      };
    },
);
