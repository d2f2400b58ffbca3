import { formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth, noMonths } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { UTILISATION, utilised, withPlant } from '../../zone/balance.js';
import type { Automation } from '../../zone/profile.js';
import type { UseProfile, ZoneNeeds } from '../chain.js';
import { perishable } from '../perishable.js';
import { idlePlantShare, usedShare, weighted, type ByDay } from './days.js';
import type { Flows } from './flows.js';

const define = definitionsOf(2, 'zone balance');

export const storableHeat = formula(
  define(
    'ΔQ_C,max kWh/a',
    'Stored heat that days without use can draw',
    'An Nichtnutzungstagen entspeicherbare Wärme',
    'C_wirk·min(2·(θ_soll − θ_i,we), Δθ_NA), once a week',
    'unconfirmed',
  ),
  (profile: UseProfile, [shift]: Automation, capacity: number, idle: Monthly) =>
    byMonth((month) => {
      const fall = Math.min(2 * (profile.heating + shift - inMonth(idle, month)), profile.setback);
      return (capacity * Math.max(0, fall) * inMonth(DAYS, month)) / 7000;
    }),
);

const heatingOf = formula(
  define(
    'Q_h,b kWh/a',
    'Heating demand',
    'Nutzwärmebedarf Heizung',
    `Q_sink − η·Q_source, for days of use and for the others; what these draw from storage is a sink on days of use; ${UTILISATION}`,
    'secondary',
  ),
  (
    storable: Monthly,
    profile: UseProfile,
    sinks: Monthly,
    sources: Monthly,
    tau: number,
    idleSinks: Monthly,
    idleSources: Monthly,
    idleTau: number,
    plant: Monthly,
  ) => {
    const share = usedShare(profile);
    const heating = noMonths();
    for (let month = 0; month < 12; month++) {
      const gains = inMonth(plant, month);
      const lost = (1 - share) * inMonth(idleSinks, month);
      const idle = lost - utilised(lost, (1 - share) * (inMonth(idleSources, month) + gains), idleTau);
      const stored = share > 0 ? Math.min(inMonth(storable, month), idle) : 0;
      const wanted = share * inMonth(sinks, month) + stored;
      const used = utilised(wanted, share * (inMonth(sources, month) + gains), tau);
      heating[month] = Math.max(0, idle - stored + wanted - used);
    }
    return heating;
  },
);
const surplus = (sinks: number, sources: number, tau: number): number =>
  Math.max(0, sources - utilised(sinks, sources, tau));
const coolingOf = formula(
  define(
    'Q_c,b kWh/a',
    'Cooling demand',
    'Nutzkältebedarf',
    `(1 − η)·Q_source, on the days on which cooling runs; ${UTILISATION}`,
    'secondary',
  ),
  (
    profile: UseProfile,
    sinks: Monthly,
    sources: Monthly,
    tau: number,
    idleSinks: Monthly,
    idleSources: Monthly,
    idleTau: number,
    plant: Monthly,
  ) => {
    const share = usedShare(profile);
    const idle = (1 - share) * idlePlantShare(profile);
    return byMonth((month) => {
      const gains = inMonth(plant, month);
      const inUse = share * surplus(inMonth(sinks, month), inMonth(sources, month) + gains, tau);
      if (idle === 0) return inUse;
      return inUse + idle * surplus(inMonth(idleSinks, month), inMonth(idleSources, month) + gains, idleTau);
    });
  },
);

const allSinks = formula(
  define('Q_sink kWh/a', 'Heat losses', 'Wärmesenken', 'weighted by days', 'secondary'),
  weighted,
);
const allSources = formula(
  define('Q_source kWh/a', 'Heat gains without the plant', 'Wärmequellen ohne Anlage', 'weighted by days', 'secondary'),
  weighted,
);
const usedOf = formula(
  define('η·Q_source kWh/a', 'Gains that are used', 'Genutzte Wärmequellen', 'Q_sink − Q_h,b', 'secondary'),
  (sinks: Monthly, heating: Monthly) => byMonth((month) => inMonth(sinks, month) - inMonth(heating, month)),
);

/** The flows of a zone at the temperatures of one service. */
export interface Case extends Flows {
  readonly tau: ByDay;
}

interface Standing {
  readonly profile: Quantity<UseProfile>;
  readonly storable: Quantity<Monthly>;
  readonly sinks: Quantity<Monthly>;
  readonly free: Quantity<Monthly>;
  readonly heated: Case;
  readonly cooled: () => Case;
}

/** Most of these are trials, of which only the heating is read. Each figure is worked out when first asked for. */
class Needs implements ZoneNeeds {
  #heating: Quantity<Monthly> | undefined;
  #sources: Quantity<Monthly> | undefined;
  #used: Quantity<Monthly> | undefined;
  #cooling: Quantity<Monthly> | undefined;

  constructor(
    private readonly standing: Standing,
    private readonly plantGains: Quantity<Monthly>,
  ) {}

  get heating(): Quantity<Monthly> {
    const { profile, storable } = this.standing;
    const { sinks, sources, tau } = this.standing.heated;
    return (this.#heating ??= heatingOf(
      storable,
      profile,
      sinks.use,
      sources.use,
      tau.use,
      sinks.idle,
      sources.idle,
      tau.idle,
      this.plantGains,
    ));
  }

  get sinks(): Quantity<Monthly> {
    return this.standing.sinks;
  }

  get sources(): Quantity<Monthly> {
    return (this.#sources ??= withPlant([this.standing.free, this.plantGains]));
  }

  get usedSources(): Quantity<Monthly> {
    return (this.#used ??= usedOf(this.sinks, this.heating));
  }

  cooling(): Quantity<Monthly> {
    const { profile, cooled } = this.standing;
    const { sinks, sources, tau } = cooled();
    return (this.#cooling ??= coolingOf(
      profile,
      sinks.use,
      sources.use,
      tau.use,
      sinks.idle,
      sources.idle,
      tau.idle,
      this.plantGains,
    ));
  }
}

export function needsOf(
  profile: Quantity<UseProfile>,
  storable: Quantity<Monthly>,
  heated: Case,
  cooled: () => Case,
): (plantGains: Quantity<Monthly>) => ZoneNeeds {
  const sinks = allSinks(profile, heated.sinks.use, heated.sinks.idle);
  const free = allSources(profile, heated.sources.use, heated.sources.idle);
  const standing = perishable({ profile, storable, sinks, free, heated, cooled });
  return (plantGains) => new Needs(standing, plantGains);
}
