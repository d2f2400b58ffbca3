import { atLeast, because, check, formula, gap, message, type Finding, type Quantity } from '@baubilanz/kernel';
import {
  heatFlowOf,
  insideResistances,
  layeredUMethod,
  losesHeat,
  outsideResistances,
  surfaceHeatingOf,
} from '@baubilanz/std-iso/internal';
import {
  tabulatedFactor,
  temperatureFactors,
  weightedElements,
  type WeightedElement,
} from '../building/temperature-factors.js';
import { exempted, exemptionOf } from './exemptions.js';
import { lowTemperature, setting } from './occasion.js';

const RESISTANCE = { symbol: 'R', unit: 'm²·K/W', clause: 'OIB-RL 6:2023 Punkt 4.7', evidence: 'text' } as const;
const NAME = ['Resistance behind a surface heating', 'Widerstand hinter einer Flächenheizung'] as const;

const ofLayers = formula(
  {
    ...RESISTANCE,
    en: NAME[0],
    de: NAME[1],
    expression: 'R_T of the layers outside it, less both surface resistances',
  },
  (whole: number, inner: number, outer: number) => whole - inner - outer,
);
const atBest = formula(
  {
    ...RESISTANCE,
    en: 'Resistance of the whole element',
    de: 'Widerstand des ganzen Bauteils',
    expression: '1/U − R_si − R_se',
  },
  (u: number, inner: number, outer: number) => 1 / u - inner - outer,
);
const lessAThird = formula(
  { ...RESISTANCE, en: 'Least resistance below 16 °C', de: 'Mindestwiderstand unter 16 °C', expression: 'R·2/3' },
  (limit: number) => (limit * 2) / 3,
);

// The text allows a proof "in the sense of" Punkt 4.4.3 and gives no equation.
const byConductance = formula(
  {
    ...RESISTANCE,
    en: 'Least resistance for the same conductance to the ground',
    de: 'Mindestwiderstand bei gleichem Leitwert zum Erdreich',
    expression: 'max((R + R_si)·f/f_table − R_si, 0)',
    clause: `${RESISTANCE.clause}, own reading of the proof by conductance`,
    evidence: 'unconfirmed',
  },
  (limit: number, inner: number, factor: number, tabulated: number) =>
    Math.max(((limit + inner) * factor) / tabulated - inner, 0),
);

const layerUnknown = message('warning', 'missing-input', () => ({
  en: 'To check the insulation behind the surface heating, give this surface a construction with one layer marked "heated", or set "surfaceHeating: false".',
  de: 'Um die Dämmung hinter der Flächenheizung zu prüfen, geben Sie der Fläche einen Aufbau mit einer als „heated“ markierten Schicht oder setzen Sie „surfaceHeating: false“.',
}));

export const surfaceHeatingChecks = check(
  'oib.surfaceHeating',
  {
    setting,
    weightedElements,
    temperatureFactors,
    layeredUMethod,
    inside: insideResistances,
    outside: outsideResistances,
  },
  ({ setting: at, ...needs }, scope) => {
    const heating = surfaceHeatingOf(scope.building);
    const heated = needs.weightedElements.filter(
      ({ element }) => !element.opening && losesHeat(element) && heating(element.surface) && at.touches(element),
    );
    if (heated.length === 0) return [];
    const requirement = at.requirement('surfaceHeating', '4.7', ...NAME, { unit: RESISTANCE.unit });

    const judge = ({ element, temperatureFactor }: WeightedElement): Finding => {
      const { id, surface, u } = element;
      const exemption = exemptionOf(id, scope);
      if (exemption) return exempted(requirement, exemption, scope);
      const { data, construction } = surface;
      let limit = at.stated(
        '4.7',
        data.boundary === 'outside' ? 4 : 3.5,
        'Least resistance',
        'Mindestwiderstand',
        RESISTANCE.unit,
      );
      const cool = at.occasion.value === 'other' && lowTemperature(element);
      if (cool) limit = because(lessAThird(limit), cool);

      const inner = needs.inside.rows[heatFlowOf(data)];
      const layers = construction?.data.layers ?? [];
      const open = layers.some(({ air }) => air === 'well-ventilated');
      const outer =
        !open && (data.boundary === 'outside' || data.boundary === 'ground')
          ? needs.outside.rows[data.boundary]
          : inner;
      const against = (resistance: Quantity): Finding => {
        const finding = atLeast(requirement, resistance, limit, id);
        if (finding.verdict !== 'fail' || data.kind !== 'floor' || data.boundary !== 'ground') return finding;
        const tabulated = tabulatedFactor(surface, needs.temperatureFactors);
        return (temperatureFactor.value ?? 0) < (tabulated.value ?? 0)
          ? atLeast(requirement, resistance, byConductance(limit, inner, temperatureFactor, tabulated), id)
          : finding;
      };
      const position = layers.findLastIndex((layer) => layer.heated);
      if (construction && position >= 0) {
        // Membranes keep the other layers at their places in the document, and add no resistance.
        const behind = {
          ...construction,
          data: { layers: layers.map((layer, index) => (index > position ? layer : { sd: 0 })) },
        };
        const whole: Quantity = needs.layeredUMethod(behind, {
          kind: data.kind,
          boundary: data.boundary,
          tilt: data.tilt,
        }).resistance.mean;
        return against(ofLayers(whole, inner, outer));
      }
      // The whole element can show that a known heating fails, but never that it passes.
      const bound = against(atBest(u, inner, outer));
      return bound.verdict === 'fail' && heating(surface) === 'stated'
        ? bound
        : atLeast(requirement, gap(layerUnknown(surface.path)), limit, id);
    };
    return at.on(['new', 'major-renovation', 'single-measures', 'other'], [requirement], () => heated.map(judge));
  },
);
