import { child, formula, gap, given, message, type Monthly, type Quantity } from '@baubilanz/kernel';
import { USUAL_GLAZED_FRACTION, type Element } from '@baubilanz/std-iso/internal';
import { USUAL_SHADING } from './shading.js';
import { ABSORPTANCE, collected } from './solar-factors.js';

const gainOf = formula(
  {
    symbol: 'Φ_TI',
    unit: 'W',
    en: 'Solar gain through transparent insulation',
    de: 'Solarer Gewinn durch transparente Wärmedämmung',
    expression: 'I·A·F_S·F_F·g_TI·α·U/U_e',
    clause: 'DIN V 4108-6, transparent insulation',
    evidence: 'unconfirmed',
  },
  (
    irradiance: Monthly,
    area: number,
    shading: number,
    glazed: number,
    g: number,
    absorptance: number,
    u: number,
    outer: number,
  ) => collected(irradiance, (area * shading * glazed * g * absorptance * u) / outer),
);

const outerTooTight = message('warning', 'values-out-of-order', (u: number) => ({
  en: `The transparent layers alone cannot insulate better than the whole element, whose U-value is ${u.toFixed(3)}. Does that include them?`,
  de: `Die transparenten Schichten allein können nicht besser dämmen als das ganze Bauteil mit seinem U-Wert von ${u.toFixed(3).replace('.', ',')}. Enthält dieser sie?`,
}));

/** Mean power in W that the absorber behind the insulation passes inwards. */
export function transparentInsulationGain(
  { surface, area, u }: Element,
  irradiance: Quantity<Monthly>,
): Quantity<Monthly> {
  const layers = child(surface, 'transparentInsulation');
  const outer = given(layers, 'u');
  if (u.value !== undefined && u.value > (outer.value ?? Infinity))
    return gap(outerTooTight(`${layers.path}.u`, u.value));
  return gainOf(
    irradiance,
    area,
    given(layers, 'shading', USUAL_SHADING),
    given(layers, 'glazedFraction', USUAL_GLAZED_FRACTION),
    given(layers, 'g'),
    given(surface, 'absorptance', ABSORPTANCE),
    u,
    outer,
  );
}
