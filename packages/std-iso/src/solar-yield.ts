import { energyOf } from './months.js';

/**
 * The heat in kWh that glazed flat plates give to a month's demand, by the f-chart correlation of EN 15316-4-3.
 * The collector has η_0, an angle modifier of 0.94 and a loss in W/(m²·K) plus its pipes; the loop is 90 % efficient. The
 * water is wanted at 40 °C from 10 °C. The correlation holds up to Y = 3 and X = 18.
 */
export function solarYield(
  wanted: number,
  area: number,
  irradiance: number,
  outdoors: number,
  month: number,
  optical = 0.8,
  loss = 3.5,
): number {
  if (wanted <= 0) return 0;
  const y = Math.min(3, energyOf(optical * 0.94 * 0.9 * area * irradiance, month) / wanted);
  const x = Math.min(
    18,
    Math.max(0, energyOf(0.9 * ((loss + 0.5) * area + 5) * (97.4 - 2.32 * outdoors), month) / wanted),
  );
  return wanted * Math.min(1, Math.max(0, 1.029 * y - 0.065 * x - 0.245 * y ** 2 + 0.0018 * x ** 2 + 0.0215 * y ** 3));
}
