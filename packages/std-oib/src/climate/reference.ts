import { constant, formula, token, type Definition, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';
import {
  byMonth,
  DIRECTIONS,
  energyOf,
  inMonth,
  MIRROR,
  tiltedEstimate,
  type Climate,
} from '@baubilanz/std-iso/internal';

type Direction = (typeof DIRECTIONS)[number];
export type Plane = Direction | 'horizontal';

/** Temperatures in °C, and the sun in kWh/m² a month. */
export interface MonthlyClimate {
  readonly designTemperature: number;
  readonly temperature: Monthly;
  readonly irradiation: Readonly<
    Record<'horizontal' | 'N' | 'NE' | 'E' | 'SE' | 'S', Monthly> & Partial<Record<Direction, Monthly>>
  >;
}

export interface AustrianClimate extends Climate {
  /** θ_ne */
  readonly design: Quantity;
}

export const referenceClimate: Token<AustrianClimate> = token('oib.referenceClimate', 'climate');

const AUSTRIAN_LATITUDE = 47.8;
const withTiltedPlanes = tiltedEstimate(AUSTRIAN_LATITUDE);

const meanPower = formula(
  {
    symbol: 'I',
    unit: 'W/m²',
    en: 'Mean irradiance',
    de: 'Mittlere Strahlungsintensität',
    expression: 'irradiation/(0.024·days)',
    clause: 'ÖNORM B 8110-5',
    evidence: 'reproduced',
  },
  (energy: Monthly) => byMonth((month) => inMonth(energy, month) / energyOf(1, month)),
);

/** `irradiation` gives kWh/m² a month, and undefined for a western plane that mirrors the eastern one. */
export function assemble(
  design: Quantity,
  temperature: Quantity<Monthly>,
  irradiation: (plane: Plane) => Quantity<Monthly> | undefined,
): AustrianClimate {
  const powers = new Map<Plane, Quantity<Monthly>>();
  const power = (plane: Plane): Quantity<Monthly> => {
    const energy = powers.has(plane) ? undefined : irradiation(plane);
    if (energy) powers.set(plane, meanPower(energy).about(plane));
    const found = powers.get(plane) ?? (plane === 'horizontal' ? undefined : powers.get(MIRROR[plane]));
    if (!found) throw new Error(`the climate has no plane ${plane}`);
    return found;
  };
  return {
    ...withTiltedPlanes({ temperature, horizontal: power('horizontal'), upright: DIRECTIONS.map(power) }),
    design,
  };
}

export function defineReferenceClimate(
  climate: MonthlyClimate,
  source: Pick<Definition, 'clause' | 'evidence'>,
): AustrianClimate {
  return assemble(
    constant(
      { ...source, symbol: 'θ_ne', unit: '°C', en: 'Design outdoor temperature', de: 'Norm-Außentemperatur' },
      climate.designTemperature,
    ),
    constant(
      { ...source, symbol: 'θ_e', unit: '°C', en: 'Mean outdoor temperature', de: 'Mittlere Außentemperatur' },
      climate.temperature,
    ),
    (plane) => {
      const months = climate.irradiation[plane];
      return (
        months &&
        constant(
          { ...source, symbol: 'H', unit: 'kWh/m²', en: 'Monthly irradiation', de: 'Monatliche Strahlungssumme' },
          months,
        ).about(plane)
      );
    },
  );
}
