import { check, gap, holds, message, type Binding, type Finding, type Label } from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { isDwelling, isNew } from '../works/kind.js';

/** The requirements that no check of this version covers. */
const SUBJECTS = {
  thermalBridges: { en: 'Thermal bridges', de: 'Wärmebrücken' },
  jointsAndAirChange: { en: 'Joints and air change', de: 'Fugen und Mindestluftwechsel' },
  noDeterioration: { en: 'No loss of energy quality', de: 'Aufrechterhaltung der energetischen Qualität' },
  plantRules: { en: 'Controls, pumps and fans', de: 'Regelung, Pumpen und Ventilatoren' },
  boilerRules: { en: 'Putting boilers into service', de: 'Inbetriebnahme von Heizkesseln' },
  alternativeSupply: { en: 'Study of alternative supply', de: 'Prüfung alternativer Energieversorgung' },
  solarDesign: { en: 'Design for solar energy', de: 'Solarenergie in Gebäuden' },
} satisfies Record<string, Label>;

const WITHOUT_FANS: Label = { en: 'Controls and pumps', de: 'Regelung und Pumpen' };

export interface OpenRequirement {
  readonly id: keyof typeof SUBJECTS;
  readonly clause: string;
  /** What is left in a new non-residential building, whose air handling has checks of its own. */
  readonly besidesAirHandling?: string;
  /** For each kind of project that it binds, the reference area in m² above which it does. */
  readonly above: Partial<Record<'new' | 'renovation' | 'extension' | 'existing', number>>;
}

const reason = message('info', 'not-assessed', () => ({
  en: 'This version does not assess it; it needs a proof of its own.',
  de: 'Diese Version prüft das nicht; es ist gesondert nachzuweisen.',
}));

function openFinding(id: string, label: Label, clause: string): Finding {
  return holds({ id, ...label, clause, unit: '', decisive: false }, gap(reason('')));
}

/** Named in the result, so that nobody takes a pass for more than it is. */
export function notAssessed(id: string, requirements: readonly OpenRequirement[]): Binding {
  const findings = requirements.map(({ id: subject, clause, besidesAirHandling, above }) => {
    const finding = openFinding(subject, SUBJECTS[subject], clause);
    return {
      above,
      finding,
      narrowed: besidesAirHandling ? openFinding(subject, WITHOUT_FANS, besidesAirHandling) : finding,
    };
  });
  return check(id, { referenceArea }, ({ referenceArea: { value: area = Infinity } }, { building }) =>
    findings
      .filter(({ above }) => area > (above[building.project.data?.kind ?? 'new'] ?? Infinity))
      .map(({ finding, narrowed }) => (isNew(building) && !isDwelling(building) ? narrowed : finding)),
  );
}
