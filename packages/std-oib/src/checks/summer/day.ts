import {
  constant,
  formula,
  given,
  type Building,
  type Definition,
  type Evidence,
  type Quantity,
} from '@baubilanz/kernel';
import { clearDay, HOURS_A_DAY, type Weather } from '@baubilanz/std-iso/internal';

/** For what the guideline leaves to the state of the art. We do not have the standard that settles it. */
export function usual(
  symbol: string,
  unit: string,
  en: string,
  de: string,
  evidence: Evidence = 'unconfirmed',
): Definition {
  const clause = evidence === 'unconfirmed' ? 'Stand-in for ÖNORM B 8110-3' : 'ÖNORM B 8110-3';
  return { symbol, unit, en, de, clause, evidence };
}

const DAY = constant(usual('', '', 'Day of the year, 15 July', 'Tag des Jahres, 15. Juli'), 196);
const AMPLITUDE = constant(
  usual('Δθ', 'K', 'Amplitude of the outdoor temperature', 'Amplitude der Außentemperatur'),
  7,
);
const WARMEST = constant(usual('t', 'h', 'Warmest hour in solar time', 'Wärmste Stunde in wahrer Ortszeit'), 15);
const LATITUDE = constant(usual('φ', '°', 'Latitude of Vienna', 'Breite von Wien'), 48.2);

const summerDay = formula(
  {
    ...usual('', '', 'The repeated summer day', 'Der periodisch wiederholte Sommertag'),
    expression: 'a sine round T_NAT,13, under a cloudless sky after Meinel, Liu and Jordan',
  },
  (mean: number, amplitude: number, warmest: number, latitude: number, day: number): Weather => ({
    latitude,
    firstDay: day,
    temperature: Array.from(
      { length: HOURS_A_DAY },
      (_, hour) => mean + amplitude * Math.cos((2 * Math.PI * (hour + 0.5 - warmest)) / HOURS_A_DAY),
    ),
    ...clearDay(latitude, day),
  }),
);

export function summerDayAt({ site }: Building): Quantity<Weather> {
  return summerDay(given(site, 'summerTemperature'), AMPLITUDE, WARMEST, given(site, 'latitude', LATITUDE), DAY);
}
