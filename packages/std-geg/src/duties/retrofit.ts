import type { Binding } from '@baubilanz/kernel';
import {
  bioShare,
  boilerBanCheck,
  dayOf,
  firmly,
  installedSince,
  pipeInsulationCheck,
  stubsUpTo3Litres,
  topCeilingCheck,
  withinLife,
  type Clause,
} from '@baubilanz/std-de/internal';
import { plantsOf } from './heat/plants.js';

interface OldBoilers {
  readonly law: Clause;
  readonly firstDay: string;
  /** A boiler in a hybrid plant may stay if it burns no fossil fuel. */
  readonly sparesHybrids: boolean;
}

export function oldBoilers({ law, firstDay, sparesHybrids }: OldBoilers): Binding {
  const age = law.at('§ 72 (1), (2)');
  const exceptions = law.at('§ 72 (3)');
  const oldest = age.fixes('Earliest day of installation', 'Frühester Tag des Einbaus', '1991-01-01');
  return boilerBanCheck({
    rule: law.at('§ 72'),
    exceptions,
    owners: law.at('§ 73'),
    spares: (building, boiler) => {
      const hybrid = plantsOf(building).some(
        (plant) =>
          plant.includes(boiler) && plant.some(({ data }) => ['heat-pump', 'solar-thermal'].includes(data.kind)),
      );
      return [
        ...(sparesHybrids && hybrid ? [firmly(exceptions.ourReading.atLeast(bioShare(boiler, exceptions), 1))] : []),
        age.all(
          installedSince(building, boiler, age, oldest),
          withinLife(building, boiler, age, dayOf(building, age, firstDay)),
        ),
      ];
    },
  });
}

export function pipes({ annex, retrofit, owners }: Record<'annex' | 'retrofit' | 'owners', Clause>): Binding {
  const parts = { table: 'Nr. 1 a', oneUser: 'Nr. 1 b', stubs: 'Nr. 1 c', conversion: 'Nr. 3' };
  return pipeInsulationCheck({
    annex: { clause: annex, parts, inOpenAir: 2, isStub: stubsUpTo3Litres },
    retrofit,
    owners,
    retrofitsFittings: false,
  });
}

/** A top ceiling without the minimum insulation of that standard has to be insulated. */
export function topCeiling(rule: Clause, minimum: Clause): Binding {
  return topCeilingCheck({ rule, owners: rule.at('(3)'), limit: 0.24, minimum });
}
