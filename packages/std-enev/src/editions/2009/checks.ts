import {
  atMost,
  because,
  branch,
  check,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  ofReference,
  type Building,
  type Finding,
  type Quantity,
  type Requirement,
} from '@baubilanz/kernel';
import { referencePlant, specificPrimaryEnergy, specificTransmissionLoss } from '@baubilanz/std-de';
import { referenceArea } from '@baubilanz/std-iso';
import { transmissionLimits } from './limits.js';

const PRIMARY_ENERGY: Requirement = {
  id: 'primaryEnergy',
  en: 'Primary energy',
  de: 'Jahres-Primärenergiebedarf',
  clause: 'EnEV 2009 § 3 (1)',
  unit: 'kWh/(m²·a)',
  decisive: true,
};
const TRANSMISSION_LOSS: Requirement = {
  id: 'transmissionLoss',
  en: 'Transmission loss',
  de: 'Transmissionswärmeverlust',
  clause: 'EnEV 2009 § 3 (2)',
  unit: 'W/(m²·K)',
  decisive: true,
};

const NOT_ASSESSED: readonly Requirement[] = [
  { id: 'summerProtection', en: 'Summer protection', de: 'Sommerlicher Wärmeschutz', clause: 'EnEV 2009 § 3 (4)' },
  {
    id: 'jointsAndAirChange',
    en: 'Window joints and air change',
    de: 'Fugen und Mindestluftwechsel',
    clause: 'EnEV 2009 § 6',
  },
  { id: 'minimumResistance', en: 'Minimum insulation', de: 'Mindestwärmeschutz', clause: 'EnEV 2009 § 7 (1)' },
  { id: 'plantRules', en: 'Boiler and controls', de: 'Heizkessel und Regelung', clause: 'EnEV 2009 §§ 13, 14' },
  { id: 'pipeInsulation', en: 'Pipe insulation', de: 'Dämmung der Rohrleitungen', clause: 'EnEV 2009 § 14 (5)' },
  { id: 'renewableHeat', en: 'Renewable heat', de: 'Erneuerbare Wärme', clause: 'EEWärmeG § 3 (1)' },
].map((requirement) => ({ ...requirement, unit: '', decisive: false }));

const existing = message('info', 'not-applicable', () => ({
  en: 'This is asked of new buildings, not of one that stays as it is.',
  de: 'Das wird von Neubauten verlangt, nicht von einem unveränderten Bestandsgebäude.',
}));
const onlyNew = message('warning', 'not-covered', (kind: string) => ({
  en: `This version checks new buildings only, not a project of the kind "${kind}" (EnEV 2009 § 9).`,
  de: `Diese Version prüft nur Neubauten, kein Vorhaben der Art „${kind}“ (EnEV 2009 § 9).`,
}));
const notAssessed = message('info', 'not-assessed', () => ({
  en: 'This version does not assess it; it needs a proof of its own.',
  de: 'Diese Version prüft das nicht; es ist gesondert nachzuweisen.',
}));
const notCredited = message('warning', 'set-aside', () => ({
  en: 'Set aside: this version does not deduct on-site electricity (EnEV 2009 § 5), so the primary energy errs on the high side.',
  de: 'Nicht verwendet: Diese Version rechnet selbst erzeugten Strom nicht an (EnEV 2009 § 5); der Primärenergiebedarf liegt daher auf der sicheren Seite.',
}));

const asReference = formula(
  {
    symbol: 'Q″_P,max',
    unit: 'kWh/(m²·a)',
    en: 'Limit of the primary energy',
    de: 'Höchstwert des Jahres-Primärenergiebedarfs',
    expression: 'Q″_P of the reference building',
    clause: 'EnEV 2009 Anlage 1 Nr. 1.1',
    evidence: 'text',
  },
  (reference: number) => reference,
);

function forNewBuildings(building: Building, requirement: Requirement, actual: Quantity, limit: Quantity): Finding {
  const kind = given(building.project, 'kind');
  if (kind.value === 'existing') return notApplicable(requirement, existing('project.kind'));
  return atMost(
    requirement,
    actual,
    branch(kind, (value) => (value === 'new' ? limit : gap(onlyNew('project.kind', value)))),
  );
}

export const primaryEnergyCheck = check(
  'enev.primaryEnergy',
  { actual: specificPrimaryEnergy, reference: ofReference(specificPrimaryEnergy), referencePlant },
  (needs, scope) => {
    for (const { path } of scope.building.photovoltaics) scope.report(notCredited(path));
    return [
      forNewBuildings(
        scope.building,
        PRIMARY_ENERGY,
        needs.actual,
        because(asReference(needs.reference), needs.referencePlant),
      ),
    ];
  },
);

export const transmissionCheck = check(
  'enev.transmissionLoss',
  { actual: specificTransmissionLoss, limits: transmissionLimits, area: referenceArea },
  ({ actual, limits, area }, { building }) => {
    const limit = branch(given(building.whole, 'attachment'), (attachment) =>
      // The area also tells whether this is a dwelling at all.
      branch(
        area,
        (squareMetres) =>
          limits.rows[
            attachment === 'detached'
              ? (`detached, ${squareMetres <= 350 ? 'up to' : 'above'} 350 m²` as const)
              : attachment
          ],
      ),
    );
    return [forNewBuildings(building, TRANSMISSION_LOSS, actual, limit)];
  },
);

/** Named in every result, so that nobody takes a pass for more than it is. */
export const openRequirements = check('enev.notAssessed', {}, (_, { building }) =>
  building.project.data?.kind === 'existing'
    ? []
    : NOT_ASSESSED.map((requirement) => holds(requirement, gap(notAssessed('')))),
);
