import { notCovered, setAsideAll } from '../common.js';
import {
  blockedBy,
  gap,
  pathOf,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';

/** What a generator takes for the heat that it gives. */
export interface Rating {
  /** Final energy over heat, on the net calorific value. */
  readonly expenditure: Quantity;
  /** Electricity in kWh/(m²·a) if it gave all the heat. */
  readonly auxiliary: Quantity;
  readonly carrier: Quantity<Carrier>;
}

export function unrated(cause: Quantity<unknown>): Rating {
  const blocked = blockedBy(cause);
  return { expenditure: blocked, auxiliary: blocked, carrier: blocked };
}

const FIRST_YEAR = 1995;

/** Refuses a burner that the standard's figures were not made for. */
export function unlessRated(burner: Part<GeneratorData>, fuels: readonly Carrier[], scope: Scope): Rating | undefined {
  const { kind, carrier, year = FIRST_YEAR } = burner.data;
  if (carrier && !fuels.includes(carrier)) {
    return unrated(
      gap(notCovered(pathOf(burner, 'carrier'), `a ${kind} for ${carrier}`, `Erzeuger der Art ${kind} für ${carrier}`)),
    );
  }
  if (year < FIRST_YEAR)
    return unrated(
      gap(notCovered(pathOf(burner, 'year'), 'generators built before 1995', 'Erzeuger mit Baujahr vor 1995')),
    );
  setAsideAll(burner, ['power', 'efficiency', 'partLoadEfficiency', 'standbyLoss', 'auxiliaryPower'], scope);
  return undefined;
}
