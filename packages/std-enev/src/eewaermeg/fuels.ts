import { blockedBy, given, type Quantity } from '@baubilanz/kernel';
import {
  bioShare,
  condenses,
  energyInputs,
  fossilShare,
  fuelOf,
  GASES,
  renewableInputs,
  WOOD,
  type Generator,
} from '@baubilanz/std-de/internal';
import { generatorInputs } from './inputs.js';
import { ANSWERS, combination } from './quotas.js';
import type { Rating, Setting } from './setting.js';

const SMALL_BOILER = 50;

function burnsWoodWell({ building, version: { solidBiomass: rule } }: Setting, burner: Generator): Quantity<boolean> {
  if (burner.data.kind !== 'boiler')
    return rule.fixes('It feeds a central heating', 'Es speist eine Zentralheizung', false);
  const reaches = (least: number): Quantity<boolean> =>
    rule.atLeast(
      given(burner, 'efficiency'),
      rule.fixes('Least boiler efficiency', 'Mindest-Kesselwirkungsgrad', least),
    );
  const efficient =
    burner.data.efficiency === undefined
      ? reaches(0.88)
      : rule.any(reaches(0.88), rule.all(reaches(0.86), rule.atMost(given(burner, 'power'), SMALL_BOILER)));
  return rule.all(efficient, given(generatorInputs(building, burner), 'certified'));
}

/** Boilers, stoves and water heaters. Biogas counts in none of them. */
export function burnerRating(setting: Setting, burner: Generator): Rating {
  const { building, version, quotas } = setting;
  const fuel = fuelOf(burner, version.solidBiomass);
  if (fuel.value === undefined) return { credits: [[blockedBy(fuel), quotas['solid biomass']]] };
  if (WOOD.includes(fuel.value)) {
    const conforms = burnsWoodWell(setting, burner);
    return { conforms, credits: [[combination.provided(conforms, combination.whole), quotas['solid biomass']]] };
  }
  const gaseous = GASES.includes(fuel.value);
  const rule = gaseous ? version.biogas : version.liquidBiomass;
  const bio = bioShare(burner, rule);
  if (bio.value === 0) return { credits: [] };
  const inBestBoiler = (): Quantity<boolean> =>
    burner.data.kind === 'boiler'
      ? rule.all(condenses(burner, ANSWERS), given(generatorInputs(building, burner), 'certified'))
      : rule.fixes('It is a boiler', 'Es ist ein Heizkessel', false);
  const conforms = gaseous ? rule.fixes('It is a cogeneration unit', 'Es ist eine KWK-Anlage', false) : inBestBoiler();
  return {
    conforms,
    savesNothing: energyInputs(building).data?.biofuelOrigin !== 'on-site',
    credits: [[combination.provided(conforms, bio), quotas[gaseous ? 'biogas' : 'liquid biomass']]],
  };
}

/** Heat from biogas has the lower quota. All other heat of a highly efficient unit counts as the substitute. */
export function cogenerationRating({ building, version, quotas }: Setting, unit: Generator): Rating {
  const efficient = version.cogeneration.all(given(renewableInputs(building), 'highEfficiency'));
  const whole = [combination.provided(efficient, combination.whole), quotas.cogeneration] as const;
  const bio = bioShare(unit, version.biogas);
  if (bio.value === 0 || !GASES.some((gas) => gas === unit.data.carrier))
    return { conforms: efficient, credits: [whole] };
  const certified = given(generatorInputs(building, unit), 'certified');
  const biogas = [combination.provided(version.biogas.all(efficient, certified), bio), quotas.biogas] as const;
  // Without its certificate the biogas still counts as any other fuel would.
  if (!certified.value) return { conforms: efficient, credits: [whole, biogas] };
  const rest = combination.provided(efficient, fossilShare(bio, version.cogeneration));
  return { conforms: efficient, credits: [biogas, [rest, quotas.cogeneration]] };
}
