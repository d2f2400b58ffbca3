import {
  branch,
  constant,
  given,
  message,
  pathOf,
  procedure,
  type Part,
  type Quantity,
  type Scope,
  type Supplied,
  type VentilationData,
} from '@baubilanz/kernel';
import { referenceArea, tightnessCredited } from '@baubilanz/std-iso/internal';
import { evaluation } from '../annex-c.js';
import { areaOfShare, weighted } from '../areas.js';
import { setAsideAll, sumOf, tooOld } from '../common.js';
import { substitutes, type VentilationFigures } from '../substitutes.js';
import { airChangeCredit, CONSTANT_FLOW, DEMAND_CONTROLLED, RULE } from './air-change.js';
import { FAN_TABLES, fanEnergy } from './fans.js';
import { ductDifferences, recoveredBy } from './recovery.js';

export type VentilationService = Required<VentilationFigures>;

const CLAUSE = 'DIN V 4701-10, section 4, ventilation';
const nothing = (en: string, de: string): Quantity =>
  constant({ ...RULE, symbol: 'q', en, de, clause: CLAUSE, evidence: 'reproduced' }, 0);
const NO_PLANT = nothing('No ventilation plant', 'Keine Lüftungsanlage');
export const NO_RECOVERY = nothing('No heat recovery', 'Keine Wärmerückgewinnung');
const UNTESTED = nothing('No credit without a pressure test', 'Keine Gutschrift ohne Dichtheitsprüfung');
const allCredits = sumOf('q_h,L', 'Credit from ventilation to heating', 'Heizwärmegutschrift der Lüftung', CLAUSE);
const allRecovered = sumOf('q_WRG', 'Heat that all plants recover', 'Zurückgewonnene Wärme aller Anlagen', CLAUSE);
const allAuxiliary = sumOf('q_L,HE', 'Auxiliary energy for ventilation', 'Hilfsenergie Lüftung', CLAUSE);

const needsTest = message('warning', 'set-aside', () => ({
  en: 'Set aside: heat recovery and a lower air change count only with a passed pressure test.',
  de: 'Nicht verwendet: Wärmerückgewinnung und ein verminderter Luftwechsel zählen nur mit bestandener Dichtheitsprüfung.',
}));

const NEEDS = {
  ...FAN_TABLES,
  ductDifferences,
  tightnessCredited,
  area: referenceArea,
  substitutes,
  evaluate: evaluation,
};
type Setting = Supplied<typeof NEEDS>;

function ratePlant(plant: Part<VentilationData>, area: Quantity, setting: Setting, scope: Scope): VentilationService {
  const { kind, demandControlled, heatRecovery, fanPower } = plant.data;
  const tight = setting.tightnessCredited;
  const ifTight = (credit: Quantity): Quantity => branch(tight, (yes) => (yes ? credit : UNTESTED));
  if (tight.value === false) {
    if (demandControlled) scope.report(needsTest(pathOf(plant, 'demandControlled')));
    if (heatRecovery) scope.report(needsTest(pathOf(plant, 'heatRecovery')));
  }

  const other = setting.substitutes.ventilation?.(plant, area);
  if (other) {
    const credit = (other.credit.value ?? 0) > 0 ? ifTight(other.credit) : other.credit;
    return { credit, recovered: other.recovered ? ifTight(other.recovered) : NO_RECOVERY, auxiliary: other.auxiliary };
  }
  const old = tooOld(plant);
  if (old) return { credit: old, recovered: old, auxiliary: old };

  const recovers = kind === 'balanced' && heatRecovery !== 0;
  setAsideAll(plant, recovers ? ['roomByRoom', 'groundExchanger'] : ['roomByRoom', 'groundExchanger', 'ducts'], scope);
  if (fanPower !== undefined) setAsideAll(plant, ['motor'], scope);
  const airChange = demandControlled
    ? branch(tight, (yes) => (yes ? DEMAND_CONTROLLED : CONSTANT_FLOW))
    : CONSTANT_FLOW;
  const auxiliary = fanEnergy(plant, airChange, setting);
  if (!recovers) return { credit: airChangeCredit(airChange), recovered: NO_RECOVERY, auxiliary };
  const recovered = ifTight(recoveredBy(plant, airChange, area, setting.ductDifferences, setting.evaluate));
  return { credit: allCredits([recovered, airChangeCredit(airChange)]), recovered, auxiliary };
}

export const ventilationService = procedure('din4701.ventilation', NEEDS, (setting, scope): VentilationService => {
  const plants = scope.building.ventilation;
  const [first] = plants;
  if (!first) return { credit: NO_PLANT, recovered: NO_RECOVERY, auxiliary: NO_PLANT };
  if (plants.length === 1 && first.data.share === undefined) return ratePlant(first, setting.area, setting, scope);

  // A plant that serves nothing has no area to refer its ducts to.
  const rated = plants
    .filter(({ data }) => data.share !== 0)
    .map((plant) => {
      const share = given(plant, 'share');
      return { share, ...ratePlant(plant, areaOfShare(share, setting.area), setting, scope) };
    });
  const each = (key: keyof VentilationService): Quantity[] => rated.map((plant) => weighted(plant.share, plant[key]));
  return {
    credit: allCredits(each('credit')),
    recovered: allRecovered(each('recovered')),
    auxiliary: allAuxiliary(each('auxiliary')),
  };
});
