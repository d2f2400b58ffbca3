import {
  branch,
  formula,
  message,
  procedure,
  gap,
  type Interpretation,
  type LayerData,
  type Quantity,
  type Surface,
} from '@baubilanz/kernel';
import {
  heatFlowOf,
  insideResistances,
  layeredUMethod,
  losesHeat,
  surfaceHeatingOf,
  type LayeredUMethod,
} from '@baubilanz/std-iso/internal';
import { weightedElements } from './temperature-factors.js';

export const surfaceHeatingWaiver: Interpretation<'from-8-cm' | 'from-2.5-and-4' | 'never'> = {
  id: 'surface-heating-waiver',
  clause: 'Auslegung zu § 3 (2) mit Anhang 1 Nr. 2 EnEV 2002',
  options: ['from-8-cm', 'from-2.5-and-4', 'never'],
  en: 'The extra loss of a surface heating may be left out behind 8 cm of insulation at λ = 0.04. A later ruling, since withdrawn, asked for R = 2.5, and 4.0 against outside air.',
  de: 'Der zusätzliche Verlust einer Flächenheizung darf ab 8 cm Dämmung mit λ = 0,04 entfallen. Eine spätere, zurückgezogene Auslegung verlangte R = 2,5, gegen Außenluft 4,0.',
};

const HEATED = { unit: 'm²·K/W', clause: 'DIN V 4108-6, surface heating', evidence: 'unconfirmed' } as const;
const INNER = {
  ...HEATED,
  symbol: 'R_i',
  en: 'Resistance from the heating plane to the room',
  de: 'Widerstand von der Heizebene zum Raum',
};
const INSULATION = {
  ...HEATED,
  symbol: 'R',
  en: 'Insulation behind the heating plane',
  de: 'Dämmung hinter der Heizebene',
};

const usualInner = formula(
  { ...INNER, expression: 'R_si + 0.08 for screed and covering' },
  (surface: number) => surface + 0.08,
);
const usualInsulation = formula(
  { ...INSULATION, expression: '1/U − R_i − 0.25 for the structure and its outer face' },
  (u: number, inner: number) => 1 / u - inner - 0.25,
);
const between = formula(
  { ...INSULATION, expression: 'from the first insulating layer to the last' },
  (before: number, through: number) => through - before,
);
const extraLoss = formula(
  {
    ...HEATED,
    symbol: 'ΔH_T,FH',
    unit: 'W/K',
    en: 'Extra loss of a surface heating',
    de: 'Zusätzlicher Verlust einer Flächenheizung',
    expression: 'R_i/(1/U − R_i)·F_x·U·A·ξ; ξ = 1, as it alone heats the room',
  },
  (inner: number, u: number, factor: number, area: number) => (inner / (1 / u - inner)) * factor * u * area,
);

const presumed = message('info', 'surface-heating-presumed', () => ({
  en: 'Taken to hold the surface heating, with too little insulation to leave out its extra loss. "surfaceHeating" settles it.',
  de: 'Als Fläche mit Flächenheizung angenommen, deren Dämmung nicht reicht, um den zusätzlichen Verlust wegzulassen. „surfaceHeating“ legt es fest.',
}));
const nothingBehind = message('warning', 'surface-heating-uninsulated', () => ({
  en: 'Nothing resists the heat behind this surface heating. Give the construction with its "heated" layer and all layers behind it.',
  de: 'Hinter dieser Flächenheizung liegt kein Widerstand. Geben Sie den Aufbau mit der Schicht „heated“ und allen Schichten dahinter an.',
}));

const insulates = ({ conductivity, resistance, sections = [] }: LayerData): boolean =>
  resistance !== undefined ||
  [conductivity, ...sections.map((section) => section.conductivity)].some((value = 1) => value <= 0.1);

interface Plane {
  readonly inner: Quantity;
  /** Undefined where there is none. */
  readonly insulation: Quantity | undefined;
}

/** The heating plane lies at the back of the heated layer. Undefined where no layer is marked. */
function planeInLayers({ construction, data }: Surface, layeredU: LayeredUMethod): Plane | undefined {
  const layers = construction?.data.layers ?? [];
  const heated = layers.findLastIndex((layer) => layer.heated);
  if (!construction || heated < 0) return undefined;
  // Against the ground there is no outer surface resistance.
  const upTo = (count: number): Quantity =>
    layeredU(
      { ...construction, data: { layers: layers.slice(0, count) } },
      { kind: data.kind, tilt: data.tilt, boundary: 'ground' },
    ).resistance.mean;
  const first = layers.findIndex((layer, index) => index > heated && insulates(layer));
  return {
    inner: upTo(heated + 1),
    insulation: first < 0 ? undefined : between(upTo(first), upTo(layers.findLastIndex(insulates) + 1)),
  };
}

/** W/K for each element whose embedded heating is not insulated well enough to be left out. */
export const surfaceHeatingLosses = procedure(
  'din4108.surfaceHeatingLosses',
  { weightedElements, layeredUMethod, inside: insideResistances },
  (needs, scope): readonly Quantity[] => {
    const heating = surfaceHeatingOf(scope.building);
    const losses: Quantity[] = [];
    for (const { element, temperatureFactor } of needs.weightedElements) {
      const { id, surface, opening, area, u } = element;
      const held = !opening && heating(surface);
      if (!held || !losesHeat(element)) continue;
      const usual = (inner: Quantity): Plane => ({ inner, insulation: usualInsulation(u, inner) });
      const { inner, insulation } =
        planeInLayers(surface, needs.layeredUMethod) ?? usual(usualInner(needs.inside.rows[heatFlowOf(surface.data)]));
      const waiver = scope.interpret(surfaceHeatingWaiver);
      const enough = waiver === 'from-8-cm' ? 2 : surface.data.boundary === 'outside' ? 4 : 2.5;
      if (waiver !== 'never' && (insulation?.value ?? 0) >= enough - 1e-9) continue;
      if (held === 'presumed') scope.report(presumed(surface.path));
      const loss = branch(inner, (resistance) =>
        resistance * (u.value ?? 0) > 1 - 1e-6
          ? gap(nothingBehind(surface.path))
          : extraLoss(inner, u, temperatureFactor, area),
      );
      losses.push(loss.about(id));
    }
    return losses;
  },
);
