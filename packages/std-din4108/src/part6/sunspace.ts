import {
  blockedBy,
  child,
  formula,
  given,
  items,
  message,
  pathOf,
  provide,
  reportStated,
  total,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { climate, irradianceOn, isGlazed, USUAL_GLAZED_FRACTION, type Element } from '@baubilanz/std-iso/internal';
import { existingConditions, fixedByLaw } from './existing-building.js';
import { shadingFactor, USUAL_SHADING } from './shading.js';
import { ABSORPTANCE, collected, OBLIQUE_INCIDENCE } from './solar-factors.js';
import { unheatedSpaces, type SpaceData, type UnheatedSpace } from './unheated-spaces.js';
import { gainsOfSunspaces } from './detail-tokens.js';

const SUNSPACE = { unit: '', clause: 'DIN V 4108-6, unheated sunspaces', evidence: 'unconfirmed' } as const;
const GAIN = { ...SUNSPACE, unit: 'W' };

// The absorbing face of the partition gives its heat to the sunspace through an inner surface resistance.
const TO_SUNSPACE = 0.13;

const openArea = formula(
  {
    ...SUNSPACE,
    symbol: 'A_s',
    unit: 'm²',
    en: 'Collecting area',
    de: 'Effektive Kollektorfläche',
    expression: 'A·g·F_F·F_w',
  },
  (area: number, g: number, glazed: number, oblique: number) => area * g * glazed * oblique,
);
const AREA = { ...SUNSPACE, unit: 'm²', expression: 'Σ' };
const allOpen = total({
  ...AREA,
  symbol: 'A_s',
  en: 'Collecting area of the sunspace',
  de: 'Kollektorfläche des Glasvorbaus',
});
const allAboveGround = total({
  ...AREA,
  symbol: 'A_e',
  en: 'Its enclosure above ground',
  de: 'Seine Hülle über dem Erdreich',
});
const transmittanceOf = formula(
  {
    ...SUNSPACE,
    symbol: 'T',
    en: 'Share of the sun that enters',
    de: 'Eintretender Anteil der Strahlung',
    expression: 'A_s/A_e',
  },
  (open: number, whole: number) => open / whole,
);

const throughWindow = formula(
  {
    ...GAIN,
    symbol: 'Φ_sd',
    en: 'Direct gain through a window behind a sunspace',
    de: 'Direkter Gewinn durch ein Fenster hinter dem Glasvorbau',
    expression: 'I_p·T·F_S·A_s',
  },
  (irradiance: Monthly, entering: number, shading: number, open: number) =>
    collected(irradiance, entering * shading * open),
);
const onPartition = formula(
  {
    ...GAIN,
    symbol: 'Φ_ss',
    en: 'Direct and indirect gain from the sun on the partition',
    de: 'Direkter und indirekter Gewinn aus der Sonne auf der Trennwand',
    expression: 'I_p·T·F_S·α·A·(s + (1 − b)·(1 − s)); s = U/U_pe = 0.13·U',
  },
  (irradiance: Monthly, entering: number, shading: number, absorptance: number, area: number, u: number, b: number) => {
    const direct = Math.min(1, TO_SUNSPACE * u);
    return collected(irradiance, entering * shading * absorptance * area * (direct + (1 - b) * (1 - direct)));
  },
);
const onFloor = formula(
  {
    ...GAIN,
    symbol: 'Φ_si',
    en: 'Indirect gain from the sun on the floor of a sunspace',
    de: 'Indirekter Gewinn aus der Sonne auf dem Boden des Glasvorbaus',
    expression: '(1 − b)·I·T·F_S·α·A',
  },
  (irradiance: Monthly, entering: number, shading: number, absorptance: number, area: number, b: number) =>
    collected(irradiance, (1 - b) * entering * shading * absorptance * area),
);

const noSunspace = message('info', 'set-aside', () => ({
  en: 'Set aside: the sun counts only in a space with glazing ("g") that lies behind "boundary: sunspace".',
  de: 'Nicht verwendet: Die Sonne zählt nur in einem verglasten Raum („g“), der hinter „boundary: sunspace“ liegt.',
}));

function sunEntering(space: Part<SpaceData>): Quantity {
  const aboveGround = items(child(space, 'enclosure')).filter(({ data }) => !data.onGround);
  const open = aboveGround
    .filter(({ data }) => data.g !== undefined)
    .map((part) =>
      openArea(
        given(part, 'area'),
        given(part, 'g'),
        given(part, 'glazedFraction', USUAL_GLAZED_FRACTION),
        OBLIQUE_INCIDENCE,
      ),
    );
  return transmittanceOf(allOpen(open), allAboveGround(aboveGround.map((part) => given(part, 'area'))));
}

/** Mean power in W from each window, partition and floor of the sunspaces that the document describes. */
export const sunspaceGains = provide(
  gainsOfSunspaces,
  { unheatedSpaces, climate, shadingFactor, existingConditions },
  (needs, scope): readonly Quantity<Monthly>[] => {
    const gainsOf = ({ space, partition, temperatureFactor: b }: UnheatedSpace): Quantity<Monthly>[] => {
      const lit = partition.filter(({ surface }) => surface.data.boundary === 'sunspace');
      if (lit.length === 0 || space.data.enclosure.every(({ g }) => g === undefined)) {
        const without = reportStated(noSunspace, scope);
        without([space], 'floorArea', 'absorptance');
        without(items(child(space, 'enclosure')), 'g', 'glazedFraction');
        return [];
      }
      const entering = sunEntering(space);
      const ofElement = (element: Element): Quantity<Monthly> => {
        const { surface, opening, area, u } = element;
        const irradiance = irradianceOn(needs.climate, surface);
        if (!opening || !isGlazed(element))
          return onPartition(
            irradiance,
            entering,
            USUAL_SHADING,
            given(surface, 'absorptance', ABSORPTANCE),
            area,
            u,
            b,
          );
        const own = element.glazedFraction ?? given(opening, 'glazedFraction', USUAL_GLAZED_FRACTION);
        const glazed = needs.existingConditions.glazedFraction ?? own;
        if (own.origin !== 'default' && own.value !== glazed.value)
          scope.report(fixedByLaw(pathOf(opening, opening.data.frame ? 'frame' : 'glazedFraction'), glazed));
        const open = openArea(area, given(opening, 'g'), glazed, OBLIQUE_INCIDENCE);
        return throughWindow(irradiance, entering, needs.shadingFactor(opening, surface), open);
      };
      const floor = onFloor(
        needs.climate.rings[0]?.planes[0] ?? blockedBy(),
        entering,
        USUAL_SHADING,
        given(space, 'absorptance', ABSORPTANCE),
        given(space, 'floorArea'),
        b,
      );
      // The underside of a floor above the sunspace sees no sun.
      const facing = lit.filter(({ surface }) => surface.data.kind !== 'floor');
      return [...facing.map((element) => ofElement(element).about(element.id)), floor.about(space.data.id)];
    };
    return needs.unheatedSpaces.size === 0 ? [] : [...needs.unheatedSpaces.values()].flatMap(gainsOf);
  },
);
