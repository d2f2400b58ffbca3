import { pathOf, type ConstructionData, type Notice, type Part, type Surface, type ZoneData } from '@baubilanz/kernel';
import { resistancesOf, surfaceWarnings, type Buildup, type VapourLayer } from '@baubilanz/std-iso/internal';
import { WINTER } from './climate.js';
import { absorbs, insulates, mainInsulation, mayHoldWood, woodOf, type MaterialFacts } from './layers.js';
import { outOfRange, roomUnknown } from './messages.js';

type Construction = Part<ConstructionData>;

const LIKE_DWELLINGS: readonly ZoneData['use'][] = [
  'residential',
  'office',
  'school',
  'university',
  'care-home',
  'hotel',
];
const MOST_INSIDE_INSULATION = 1;
// Our own bounds: °C of a room like a dwelling, m of a masonry leaf, and m s_d of a waterproofing.
const [COOLEST_ROOM, WARMEST_ROOM] = [19, 24];
const THINNEST_LEAF = 0.1;
const WATERPROOF = 10;

const CASES = {
  humid: { en: 'very humid rooms', de: 'Räume mit hoher Feuchtelast' },
  cooled: { en: 'rooms that are cooled below 20 °C', de: 'unter 20 °C gekühlte Räume' },
  covered: {
    en: 'roofs under plants, gravel, paving or decking',
    de: 'Dächer mit Begrünung, Kies, Plattenbelag oder Holzrost',
  },
  timberRoof: {
    en: 'unventilated timber roofs under metal or a waterproofing on boards',
    de: 'unbelüftete Holzdächer mit Metalldeckung oder Abdichtung auf Schalung',
  },
  inside: {
    en: 'inside insulation of more than 1.0 m²·K/W on a single leaf that absorbs water',
    de: 'Innendämmung über 1,0 m²·K/W auf einschaligen, saugfähigen Wänden',
  },
  wetSurface: {
    en: 'components on whose inner surface water settles',
    de: 'Bauteile mit Tauwasser auf der Innenoberfläche',
  },
};

export function facesWeather({ data }: Surface): boolean {
  return data.boundary === 'outside' || data.boundary === 'attic';
}

export function roomObstacle({ zone }: Surface, construction: Construction): Notice | undefined {
  const { use, temperature = COOLEST_ROOM } = zone.data;
  const path = pathOf(construction, 'roomClimate');
  const climate = construction.data.roomClimate ?? (use === 'pool' ? 'humid' : undefined);
  if (climate) return climate === 'ordinary' ? undefined : outOfRange(path, CASES[climate]);
  const ordinary = LIKE_DWELLINGS.includes(use) && temperature >= COOLEST_ROOM && temperature <= WARMEST_ROOM;
  return ordinary ? undefined : roomUnknown(path);
}

function isSealedTimberRoof({ data }: Construction, layers: readonly VapourLayer[], facts: MaterialFacts): boolean {
  const cold = layers.slice(mainInsulation(layers));
  const timber = cold.findIndex((layer) => mayHoldWood(layer, facts));
  const ventilated = data.layers.length > layers.length;
  if (timber < 0 || ventilated) return false;
  const seals = ({ part, greatest }: VapourLayer): boolean =>
    part.data.waterproofing ?? (greatest.value ?? 0) >= WATERPROOF;
  return data.covering === 'metal' || cold.slice(timber + 1).some(seals);
}

function isInsulatedInside(layers: readonly VapourLayer[], facts: MaterialFacts): boolean {
  const isLeaf = (layer: VapourLayer): boolean =>
    (layer.part.data.thickness ?? 0) >= THINNEST_LEAF && !layer.material.data.air && !insulates(layer, facts);
  const leaf = layers.find(isLeaf);
  if (!leaf || absorbs(leaf, facts) === false || woodOf(leaf.material, facts) === 'solid') return false;
  const position = layers.indexOf(leaf);
  if (layers.slice(position).some((layer) => insulates(layer, facts))) return false;
  const lining = layers.slice(0, position).filter((layer) => insulates(layer, facts));
  return lining.reduce((sum, { resistance }) => sum + (resistance.value ?? 0), 0) > MOST_INSIDE_INSULATION;
}

/** Why the period method cannot prove this construction (DIN 4108-3, 5.2). */
export function buildupObstacle(
  { data }: Surface,
  construction: Construction,
  buildup: Buildup,
  facts: MaterialFacts,
): Notice | undefined {
  const { covering } = construction.data;
  const path = pathOf(construction, 'layers');
  if (covering && covering !== 'metal') return outOfRange(pathOf(construction, 'covering'), CASES.covered);
  if (data.kind === 'roof' && isSealedTimberRoof(construction, buildup.layers, facts))
    return outOfRange(path, CASES.timberRoof);
  if (data.kind === 'wall' && data.boundary === 'outside' && isInsulatedInside(buildup.layers, facts))
    return outOfRange(path, CASES.inside);
  const wet = surfaceWarnings(resistancesOf(buildup).value, WINTER.value, path).length > 0;
  return wet ? outOfRange(path, CASES.wetSurface) : undefined;
}
