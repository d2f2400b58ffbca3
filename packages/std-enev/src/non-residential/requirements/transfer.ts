import {
  branch,
  formula,
  given,
  ofReference,
  procedure,
  provide,
  table,
  total,
  type Binding,
  type Quantity,
} from '@baubilanz/kernel';
import {
  envelopeAsExisting,
  envelopeAsNew,
  orUnrated,
  shapeOfZones,
  TRANSMISSION_LIMIT,
  withLimits,
  zoneOfElement,
  type EnvelopeRating,
} from '@baubilanz/std-de/internal';
import { envelopeLosses, usedZones } from '@baubilanz/std-din18599/internal';
import {
  elements,
  envelopeArea,
  grossVolume,
  isGlazed,
  losesHeat,
  transmissionCoefficient,
  type Element,
} from '@baubilanz/std-iso/internal';
import { publicEnvelope } from '../../eewaermeg/saving.js';
import { heatingUnrated } from '../../limits.js';

const LOSS = {
  symbol: 'H′_T',
  unit: 'W/(m²·K)',
  en: 'Transmission loss per envelope area',
  de: 'Spezifischer Transmissionswärmetransferkoeffizient',
  clause: 'EnEV 2007 Anlage 2 Nr. 2.2',
  evidence: 'text',
} as const;
const LIMIT = { ...TRANSMISSION_LIMIT, clause: 'EnEV 2007 Anlage 2 Tabelle 2' };
const SIZE = { ...LOSS, clause: 'EnEV 2007 Anlage 2 Nr. 1.3' };

const sumOfAreas = total({ ...SIZE, symbol: 'A', unit: 'm²', en: 'Area', de: 'Fläche', expression: 'ΣA' });
const sumOfVolumes = total({ ...SIZE, symbol: 'V_e', unit: 'm³', en: 'Volume', de: 'Volumen', expression: 'ΣV_e' });
const sumOfLosses = total({
  ...LOSS,
  symbol: 'H_T',
  unit: 'W/K',
  en: 'Transmission',
  de: 'Transmission',
  expression: 'ΣH_T',
});
const perArea = formula({ ...LOSS, expression: 'H_T/A' }, (loss: number, area: number) => (area > 0 ? loss / area : 0));

const areaOf = (some: readonly Element[]): Quantity => sumOfAreas(some.map(({ area }) => area));

export const publicByTransfer = provide(
  publicEnvelope,
  { own: transmissionCoefficient, reference: ofReference(transmissionCoefficient), area: envelopeArea },
  ({ own, reference, area }) => ({ actual: perArea(own, area), limit: perArea(reference, area) }),
);

type Terms = readonly [constant: number, byShape: number];

export const transferLimits = table<'few windows' | 'many windows' | 'low-heated', Terms>(
  'enev.transferLimits',
  LIMIT,
  { 'few windows': [0.3, 0.15], 'many windows': [0.35, 0.24], 'low-heated': [0.7, 0.13] },
  'limit',
);

const isGlassy = formula(
  { ...LIMIT, symbol: '', unit: '', en: 'Windows above 30 %', de: 'Fensteranteil über 30 %', expression: 'f > 0.3' },
  (windows: number, facade: number) => windows > 0.3 * facade * (1 + 1e-12),
);
const byShape = formula({ ...LIMIT, expression: 'a + b/(A/V_e)' }, ([a, b]: Terms, area: number, volume: number) =>
  area > 0 ? a + (b * volume) / area : a,
);

export const to76Percent = formula(
  { ...LIMIT, clause: 'EnEV 2007 § 4 (4)', expression: '0.76·H′_T,max' },
  (limit: number) => 0.76 * limit,
);

/** Tabelle 2 has rows for the parts at 19 °C or more, and one for those below. */
const byParts = procedure(
  'enev.transferByParts',
  { elements, usedZones, zoneOfElement, envelopeLosses, transferLimits, envelopeArea, grossVolume },
  (needs, scope): readonly EnvelopeRating[] => {
    const { rows } = needs.transferLimits;
    const ratings = (['normal', 'low'] as const).flatMap((level) => {
      const own = needs.elements.filter(
        (element) => losesHeat(element) && needs.zoneOfElement(element)?.heated === level,
      );
      if (own.length === 0) return [];
      const facade = own.filter(({ surface: { data } }) => data.kind === 'wall' && data.boundary === 'outside');
      const row =
        level === 'low'
          ? rows['low-heated']
          : branch(
              isGlassy(areaOf(facade.filter(isGlazed)), areaOf(facade)),
              (glassy) => rows[glassy ? 'many windows' : 'few windows'],
            );
      const zones = needs.usedZones.filter(({ heated }) => heated === level);
      const limit =
        scope.interpret(shapeOfZones) === 'zone'
          ? byShape(row, areaOf(own), sumOfVolumes(zones.map(({ part }) => given(part, 'grossVolume'))))
          : byShape(row, needs.envelopeArea, needs.grossVolume);
      const losses = needs.envelopeLosses.filter((_, index) => needs.usedZones[index]?.heated === level);
      return [
        {
          actual: perArea(sumOfLosses(losses), areaOf(own)),
          limit,
          ...(level === 'low' && { subject: 'low', part: { en: 'zones below 19 °C', de: 'Zonen unter 19 °C' } }),
        },
      ];
    });
    return orUnrated(ratings);
  },
);

export const limitsOfTransfer: readonly Binding[] = [
  transferLimits,
  byParts,
  provide(envelopeAsExisting, { byParts }, (needs) => () => needs.byParts),
  provide(envelopeAsNew, { byParts, heatingUnrated }, (needs) =>
    needs.heatingUnrated.value ? withLimits(needs.byParts, to76Percent) : needs.byParts,
  ),
];
