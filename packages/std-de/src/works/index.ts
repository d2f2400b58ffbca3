export { AS_A_WHOLE, BY_COMPONENT, judgeAlteration, upToATenth, type SmallArea } from './alteration.js';
export {
  EXEMPT,
  NO_MEASURE,
  THICKEST_AT_035,
  toTwoDigits,
  type Annex,
  type ComponentRule,
} from './components/annex.js';
export { componentU, judgeAgainst, type ComponentLimits } from './components/judge.js';
export { componentKind, measureOn, type ComponentKind } from './components/measures.js';
export { onceDue, type Deadline } from './deadline.js';
export { unlessAddedRoomsAlone } from './extension.js';
export { asStated, firmFinding, firmly, namingGapsOnce } from './facts.js';
export { worksInputs } from './inputs.js';
export { insulationLevel1977 } from './level-1977.js';
export { Clause, sumTowards } from './logic.js';
export {
  dayOf,
  duty,
  ended,
  generatorsOf,
  isCoolerThan,
  isDwelling,
  isInstalled,
  isNew,
  nothingInstalled,
  onlyNewBuildings,
  ownersHouse,
  undescribedPlant,
  whereDue,
} from './occasion.js';
export { pipeInsulationCheck } from './pipes/check.js';
export { stubsUpTo3Litres, type PipeAnnex } from './pipes/thickness.js';
export { installedOn, installedSince, withinLife } from './retrofit/age.js';
export { boilerBanCheck, isStandardBoiler } from './retrofit/boilers.js';
export { topCeilingCheck } from './retrofit/top-ceiling.js';
