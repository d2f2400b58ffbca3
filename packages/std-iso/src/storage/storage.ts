import {
  child,
  figures,
  formula,
  given,
  standalone,
  total,
  type ComponentDocument,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { layerName } from '../materials/layer-table.js';
import { materials } from '../materials/lookup.js';
import { component } from '../component.js';
import type { Placement } from '../iso6946/placement.js';
import { layeredU } from '../iso6946/u-value.js';
import type { LayeredU } from '../iso6946/layered-u.js';
import { flagOf, materialFlags, propertyOf, type FlagOf, type PropertyOf } from '../materials/properties.js';
import { materialProperties } from '../materials/stated.js';
import { amplitudeReading, type InnerFace } from './amplitude.js';
import { CAPACITY, type Layered } from './capacity.js';
import { effectiveCapacity } from './effective.js';
import { figureTable } from './figure-table.js';
import { layerStorage, toStoringLayer, type LayerStorage, type StoringLayer } from './layers.js';
import { ONE_DAY, periodicFigures, type PeriodicFigures } from './periodic.js';

type Settings = ComponentDocument['storage'];

export type StorageOptions = NonNullable<Settings> & { readonly innerFace?: InnerFace };

export type HeatStorage = PeriodicFigures & {
  readonly heatCapacity: Quantity;
  readonly effectiveHeatCapacity: Quantity;
  /** Where a temperature rise is given. */
  readonly storedHeat?: Quantity;
  /** Those that count for the U-value. One without mass has only its resistance and capacity. */
  readonly layers: readonly (StoringLayer & Partial<LayerStorage>)[];
};

const WHOLE = { ...CAPACITY, clause: 'Bundesverband Porenbeton, Bericht 19' };
const heatCapacityOf = total({
  ...WHOLE,
  symbol: 'W',
  en: 'Heat capacity',
  de: 'Wärmespeichervermögen',
  expression: 'ΣW',
});
const storedHeatOf = formula(
  {
    ...WHOLE,
    symbol: 'Q',
    unit: 'Wh/m²',
    en: 'Stored heat',
    de: 'Gespeicherte Wärme',
    expression: 'W·Δθ',
    evidence: 'secondary',
  },
  (capacity: number, rise: number) => capacity * rise,
);

const layerTable = figureTable({ ...WHOLE, en: 'Heat storage of the layers', de: 'Wärmespeicherung der Schichten' }, [
  { id: 'layer', unit: '', en: 'Layer', de: 'Schicht' },
  { id: 'capacity', unit: CAPACITY.unit, en: 'Capacity', de: 'Kapazität' },
  { id: 'coolingTime', unit: 'h', en: 'Cooling time', de: 'Auskühlzeit' },
  { id: 'effusivity', unit: 'J/(m²·K·√s)', en: 'Effusivity', de: 'Eindringzahl' },
  { id: 'diffusivity', unit: 'mm²/s', en: 'Diffusivity', de: 'Diffusivität' },
  { id: 'penetrationDepth', unit: 'm', en: 'Penetration', de: 'Eindringtiefe' },
]);

function effectiveOf(construction: Layered, { boundary }: Placement, properties: PropertyOf, flags: FlagOf): Quantity {
  const partition = boundary === 'heated' || boundary === 'low-heated';
  return effectiveCapacity(construction, properties, { partition, flagOf: flags });
}

function analyse(
  layers: readonly StoringLayer[],
  rated: LayeredU,
  effectiveHeatCapacity: Quantity,
  settings: Part<Settings>,
  innerFace: InnerFace,
): HeatStorage {
  const period = given(settings, 'period', ONE_DAY);
  const heatCapacity = heatCapacityOf(layers.map(({ capacity }) => capacity));
  return {
    heatCapacity,
    ...(settings.data?.temperatureRise !== undefined && {
      storedHeat: storedHeatOf(heatCapacity, given(settings, 'temperatureRise')),
    }),
    effectiveHeatCapacity,
    ...periodicFigures(layers, rated, period, innerFace),
    layers: layers.map((layer) => ({ ...layer, ...layerStorage(layer, period) })),
  };
}

/** How a construction stores heat and passes a temperature swing on. It needs no engine: wrap it in `standalone`. */
export function heatStorage(construction: Layered, placement: Placement, options: StorageOptions = {}): HeatStorage {
  const { period = ONE_DAY.value ?? 0, innerFace = amplitudeReading.options[0] } = options;
  if (!(period > 0)) throw new RangeError(`The period must be above 0 hours, and is ${period}.`);
  const rated = layeredU(construction, placement);
  const layers = rated.layers.map((layer) => toStoringLayer(layer, propertyOf));
  const effective = effectiveOf(construction, placement, propertyOf, flagOf);
  return analyse(layers, rated, effective, standalone(options), innerFace);
}

export const storageFigures = figures(
  'iso.storageFigures',
  { component, materials, materialProperties, materialFlags },
  (needs, scope) => {
    const { construction, surface } = needs.component;
    const file = scope.building.component;
    if (!file) return {};
    const settings = child(file, 'storage');
    const storing = needs.component.layers.map((layer) => toStoringLayer(layer, needs.materialProperties));
    const effective = effectiveOf(construction, surface.data, needs.materialProperties, needs.materialFlags);
    const known = storing.every(
      ({ capacity, resistance }) => capacity.value !== undefined && resistance.value !== undefined,
    );
    // Unless it is asked for, storage shows only what the file's data allow.
    if (!settings.data && !(known && storing.some(({ capacity }) => capacity.value)))
      return effective.value ? { values: { effectiveHeatCapacity: effective } } : {};

    const { layers, ...values } = analyse(
      storing,
      needs.component,
      effective,
      settings,
      scope.interpret(amplitudeReading),
    );
    const rows = layers.flatMap((own) =>
      own.capacity.value && own.coolingTime
        ? [
            [
              layerName(own.layer.part, construction.data.layers.indexOf(own.layer.part.data), needs.materials),
              own.capacity,
              own.coolingTime,
              own.effusivity ?? '',
              own.diffusivity ?? '',
              own.penetrationDepth ?? '',
            ],
          ]
        : [],
    );
    return { values, tables: { storage: layerTable(rows) } };
  },
);
