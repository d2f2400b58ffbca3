import {
  branch,
  constant,
  formula,
  gap,
  given,
  message,
  provide,
  reportStated,
  standalone,
  table,
  total,
  type Activity,
  type LightingData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, citing, DAYS, DAYS_A_YEAR, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { usedZones, zoneLighting, type UsedZone, type UseProfile, type ZoneLighting } from '../chain.js';
import { perishable } from '../perishable.js';
import { byActivity } from '../use/activities.js';
import { DAYLIGHT_TABLES } from './daylight-tables.js';
import { daylightIn } from './daylight.js';
import { constantLightFactors, hasBallast, POWER_TABLES, powerOf, soilingOf, type Fitting } from './power.js';

const define = definitionsOf(4, 'lighting');
const ENERGY = ['Q_l,f kWh/a', 'Electricity for lighting', 'Strom für Beleuchtung'] as const;
const POWER = ['p W/m²', 'Installed lighting power', 'Elektrische Bewertungsleistung'] as const;

export type AssumedLighting = Omit<LightingData, 'id' | 'zones'>;

const TUBES: AssumedLighting = { lamp: 'fluorescent', ballast: 'electronic', distribution: 'direct-indirect' };

export const assumedLighting = table<Activity, AssumedLighting>(
  'din18599.assumedLighting',
  citing('GEG § 21 (3)', 'text')('', 'Lighting of a zone that has none', 'Beleuchtung einer Zone ohne Anlage'),
  byActivity(() => TUBES),
);

export const presenceControls = table(
  'din18599.presenceControls',
  define('C_Prä,kon', 'Share of absence with the light off', 'Effizienz der Präsenzkontrolle', '', 'secondary'),
  { manual: 0.5, detectors: 0.95 },
);

const ABSENT = citing('Building document, lighting', 'text')('', 'No such control', 'Keine solche Kontrolle');
const [NO, BY_HAND] = [constant(ABSENT, false), constant<'manual'>(ABSENT, 'manual')];
const UNDIMMED = constant({ ...ABSENT, symbol: 'F_KL' }, 1);

const EXCLUDED = citing('GEG § 25', 'text');
const UNLIT: ZoneLighting = {
  specificPower: constant(EXCLUDED(...POWER), 0),
  electricity: constant(
    EXCLUDED(...ENERGY),
    byMonth(() => 0),
  ),
};

const electricityOf = formula(
  define(...ENERGY, 'p·A·F_t·(1 − C_A·C_Prä,kon)·F_KL·(t_Tag·F_TL + t_Nacht)·days/365', 'secondary'),
  (power: number, area: number, use: UseProfile, presence: number, dimmed: number, daylight: Monthly) => {
    const load = (power * area * use.lightPartTime * (1 - use.absence * presence) * dimmed) / 1000;
    return byMonth(
      (month) =>
        (load * (use.dayHours * inMonth(daylight, month) + use.nightHours) * inMonth(DAYS, month)) / DAYS_A_YEAR,
    );
  },
);
const share = (whole: number, part: number): number => whole * part;
const areaOfPart = formula(
  define('A m²', 'Area of one use', 'Fläche einer Nutzung', 'share·A_NGF', 'secondary'),
  share,
);
const powerOfPart = formula(define(...POWER, 'share·p', 'secondary'), share);
const meanPower = total(define(...POWER, 'Σ', 'secondary'));
const allParts = monthlyTotal(define(...ENERGY, 'Σ', 'secondary'));

const unlit = message('warning', 'assumed-lighting', (zone: string) => ({
  en: `No lighting serves the zone "${zone}", so what the law lays down for a zone without any is assumed. State built-in lighting here.`,
  de: `Die Zone „${zone}“ hat keine Beleuchtung; es gilt die gesetzliche Annahme für Zonen ohne Anlage. Geben Sie eingebaute Beleuchtung hier an.`,
}));
const undescribed = message('warning', 'missing-input', (zone: string) => ({
  en: `No lighting serves the zone "${zone}", and the law assumes one only for new buildings. Describe it, or state "specificPower: 0".`,
  de: `Die Zone „${zone}“ hat keine Beleuchtung; eine Annahme gilt nur für Neubauten. Beschreiben Sie sie, oder geben Sie „specificPower: 0“ an.`,
}));
const replacedByPower = message('info', 'set-aside', () => ({
  en: 'Not used, because "specificPower" is stated.',
  de: 'Nicht verwendet, weil „specificPower“ angegeben ist.',
}));
const noBallast = message('info', 'set-aside', () => ({
  en: 'The ballast counts only for fluorescent lamps.',
  de: 'Das Vorschaltgerät zählt nur bei Leuchtstofflampen.',
}));

const NO_ENTRY: Part<LightingData | undefined> = { ...standalone(undefined), path: 'systems.lighting[]' };

function fittingOf(entry: Part<LightingData> | undefined, assumed: Quantity<AssumedLighting>): Fitting {
  const { value, definition } = assumed;
  return (key, fallback) => {
    const standIn = entry || !definition || value?.[key] === undefined ? fallback : constant(definition, value[key]);
    return given(entry ?? NO_ENTRY, key, standIn as never);
  };
}

export const LIGHTING_TABLES = {
  ...POWER_TABLES,
  ...DAYLIGHT_TABLES,
  constantLightFactors,
  presenceControls,
  assumedLighting,
};

export const lightingOfZones = provide(zoneLighting, { usedZones, ...LIGHTING_TABLES }, (needs, scope) => {
  const entries = scope.building.lighting;
  const designed = entries.filter(({ data }) => data.specificPower !== undefined);
  const plain = entries.filter(({ data }) => data.specificPower === undefined && data.lamp && !hasBallast(data.lamp));
  reportStated(replacedByPower, scope)(designed, 'lamp', 'ballast', 'distribution');
  reportStated(noBallast, scope)(plain, 'ballast');
  const daylight = daylightIn(needs);
  const kind = scope.building.project.data?.kind;
  const isBuilt = (kind === 'existing' || kind === 'renovation') && !scope.building.prescribedBy;

  const lit = (zone: UsedZone, activity: Activity, profile: Quantity<UseProfile>, area: Quantity): ZoneLighting => {
    const fitting = fittingOf(zone.lighting[0], needs.assumedLighting.rows[activity]);
    const specificPower = powerOf(fitting, activity, profile, needs);
    const presence = branch(
      fitting('presenceControl', NO),
      (detected) => needs.presenceControls.rows[detected ? 'detectors' : 'manual'],
    );
    const dimmed = branch(fitting('constantLight', NO), (controlled) =>
      controlled ? needs.constantLightFactors.rows[soilingOf(activity)] : UNDIMMED,
    );
    const left = daylight(zone, profile, needs.daylightControls.at(fitting('daylightControl', BY_HAND)));
    return perishable({
      specificPower,
      electricity: electricityOf(specificPower, area, profile, presence, dimmed, left).about(zone.id),
    });
  };

  return needs.usedZones.map((zone) => {
    if (zone.excluded) return UNLIT;
    if (zone.lighting.length === 0 && isBuilt) {
      const unknown = gap(undescribed('systems.lighting', zone.id));
      return { specificPower: unknown, electricity: unknown };
    }
    if (zone.lighting.length === 0) scope.report(unlit('systems.lighting', zone.id));
    if (zone.mix.length === 0) return lit(zone, zone.activity.value ?? 'other-occupied', zone.profile, zone.area);
    // Part 10, mixed use: each use is lit by its own profile.
    const parts = zone.mix.map((part) => ({
      ...lit(zone, part.activity, part.profile, areaOfPart(zone.area, part.share)),
      share: part.share,
    }));
    return {
      specificPower: meanPower(parts.map((part) => powerOfPart(part.specificPower, part.share))),
      electricity: allParts(parts.map((part) => part.electricity)).about(zone.id),
    };
  });
});
