import { atLeast, because, check, formula, gap, given, message, type Finding, type Quantity } from '@baubilanz/kernel';
import {
  elements,
  heatFlowOf,
  insideResistances,
  layeredUMethod,
  losesHeat,
  outsideResistances,
  type Element,
} from '@baubilanz/std-iso';
import { mainUse } from '../building/category.js';
import { surfaceHeatingOf } from '../building/surface-heating.js';
import { exempted, exemptionOf, isRenewed } from './components.js';
import { setting } from './occasion.js';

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

const layerUnknown = message('warning', 'missing-input', () => ({
  en: 'To check the insulation behind the surface heating, give this surface a construction with one layer marked "heated", or set "surfaceHeating: false".',
  de: 'Um die Dämmung hinter der Flächenheizung zu prüfen, geben Sie der Fläche einen Aufbau mit einer als „heated“ markierten Schicht oder setzen Sie „surfaceHeating: false“.',
}));

export const surfaceHeatingChecks = check(
  'oib.surfaceHeating',
  { setting, elements, layeredUMethod, mainUse, inside: insideResistances, outside: outsideResistances },
  ({ setting: at, ...needs }, scope) => {
    const heating = surfaceHeatingOf(scope.building);
    const heated = needs.elements.filter(
      (element) =>
        !element.opening && losesHeat(element) && heating(element.surface) && (!at.renovates || isRenewed(element)),
    );
    if (heated.length === 0) return [];
    const requirement = at.requirement('surfaceHeating', '4.7', ...NAME, { unit: RESISTANCE.unit });
    const { zone } = needs.mainUse;

    const judge = ({ id, surface, u }: Element): Finding => {
      const exemption = exemptionOf(id, scope);
      if (exemption) return exempted(requirement, id, exemption, scope);
      const { data, construction } = surface;
      let limit = at.stated(
        '4.7',
        data.boundary === 'outside' ? 4 : 3.5,
        'Least resistance',
        'Mindestwiderstand',
        RESISTANCE.unit,
      );
      if (at.occasion.value === 'other' && zone && (zone.data.temperature ?? Infinity) < 16)
        limit = because(lessAThird(limit), given(zone, 'temperature'));

      const inner = needs.inside.rows[heatFlowOf(data)];
      const layers = construction?.data.layers ?? [];
      const open = layers.some(({ air }) => air === 'well-ventilated');
      const outer =
        !open && (data.boundary === 'outside' || data.boundary === 'ground')
          ? needs.outside.rows[data.boundary]
          : inner;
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
        return atLeast(requirement, ofLayers(whole, inner, outer), limit, id);
      }
      // The whole element can show that a known heating fails, but never that it passes.
      const bound = atLeast(requirement, atBest(u, inner, outer), limit, id);
      return bound.verdict === 'fail' && heating(surface) === 'stated'
        ? bound
        : atLeast(requirement, gap(layerUnknown(surface.path)), limit, id);
    };
    return at.on(['new', 'major-renovation', 'single-measures', 'other'], [requirement], () => heated.map(judge));
  },
);
