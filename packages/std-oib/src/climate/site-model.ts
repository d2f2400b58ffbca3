import {
  constant,
  fixed,
  formula,
  gap,
  given,
  message,
  token,
  type Binding,
  type Building,
  type Evidence,
  type Label,
  type Monthly,
  type Quantity,
  type Token,
  child,
} from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import { assemble, type AustrianClimate } from './reference.js';

const months = z.array(z.number()).check(z.length(12));
const upTo = z.number();

const tableSchema = z.strictObject({
  clause: z.string().check(z.minLength(1)),
  evidence: z.enum(['text', 'reproduced', 'secondary', 'unconfirmed']),
  regions: z.record(
    z.string(),
    z.strictObject({
      temperature: z.array(z.strictObject({ upTo, a: months, b: months })).check(z.minLength(1)),
      horizontal: z.strictObject({ a2: months, a1: months, a0: months }),
    }),
  ),
  transposition: z
    .array(z.strictObject({ upTo, N: months, NE: months, E: months, SE: months, S: months }))
    .check(z.minLength(1)),
});

/**
 * The site model of ÖNORM B 8110-5, by altitude h in m: θ_e = a + b·h/100 and I_H = a2·h² + a1·h + a0 for each region,
 * and the factors from the horizontal to upright planes. Bands hold `upTo` an altitude.
 */
export type SiteModelTable = z.infer<typeof tableSchema>;

/** Null until a vendor who owns the standard provides it. */
export const siteModel: Token<SiteModelTable | null> = token('oib.siteModel', 'climate');

/** For a plugin's `overrides`. Throws a zod error if the table has another shape. */
export function siteModelFrom(table: unknown): Binding {
  return fixed(siteModel, tableSchema.parse(table, { error: english().localeError }));
}

const unknownRegion = message('warning', 'unknown-region', (region: string, help: Label) => ({
  en: `The site model has no region "${region}". ${help.en}`,
  de: `Das Klimamodell hat keine Region „${region}“. ${help.de}`,
}));
const tooHigh = message('warning', 'beyond-table', () => ({
  en: 'The site model ends below this altitude.',
  de: 'Das Klimamodell endet unterhalb dieser Seehöhe.',
}));

function bandAt<Band extends { upTo: number }>(bands: readonly Band[], altitude: number): Band | undefined {
  return bands.toSorted((a, b) => a.upTo - b.upTo).find((band) => altitude <= band.upTo);
}

/** The site's climate from its region and altitude, or the figure that is missing for it. */
export function modelledClimate(table: SiteModelTable, { site }: Building): AustrianClimate | Quantity<never> {
  const stated = child(site, 'climate');
  const [region, altitude] = [given(stated, 'region'), given(site, 'altitude')];
  if (region.value === undefined) return region as Quantity<never>;
  if (altitude.value === undefined) return altitude as Quantity<never>;
  const rows = Object.hasOwn(table.regions, region.value) ? table.regions[region.value] : undefined;
  if (!rows)
    return gap(unknownRegion(`${stated.path}.region`, region.value, hint(region.value, Object.keys(table.regions))));
  const [line, factors] = [bandAt(rows.temperature, altitude.value), bandAt(table.transposition, altitude.value)];
  if (!line || !factors) return gap(tooHigh('site.altitude'));

  const source: { clause: string; evidence: Evidence } = { clause: table.clause, evidence: table.evidence };
  const SUN = {
    ...source,
    symbol: 'H',
    unit: 'kWh/m²',
    en: 'Monthly irradiation of the site',
    de: 'Monatliche Strahlungssumme am Standort',
  };
  const temperature = formula(
    {
      ...source,
      symbol: 'θ_e',
      unit: '°C',
      en: 'Mean outdoor temperature of the site',
      de: 'Mittlere Außentemperatur am Standort',
      expression: 'a + b·h/100',
    },
    (...[height]: [number, string]) =>
      byMonth((month) => inMonth(line.a, month) + (inMonth(line.b, month) * height) / 100),
  )(altitude, region);
  const { a2, a1, a0 } = rows.horizontal;
  const horizontal = formula({ ...SUN, expression: 'a2·h² + a1·h + a0' }, (...[height]: [number, string]) =>
    byMonth((month) => inMonth(a2, month) * height ** 2 + inMonth(a1, month) * height + inMonth(a0, month)),
  )(altitude, region);
  const upright = formula({ ...SUN, expression: 'H_horizontal·F_T' }, (flat: Monthly, factor: Monthly) =>
    byMonth((month) => inMonth(flat, month) * inMonth(factor, month)),
  );

  return assemble(given(stated, 'designTemperature'), temperature, (plane) => {
    if (plane === 'horizontal') return horizontal;
    if (plane === 'SW' || plane === 'W' || plane === 'NW') return undefined;
    return upright(
      horizontal,
      constant(
        { ...source, symbol: 'F_T', unit: '', en: 'Transposition factor', de: 'Transpositionsfaktor' },
        factors[plane],
      ).about(plane),
    );
  });
}
