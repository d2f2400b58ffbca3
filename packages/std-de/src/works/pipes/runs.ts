import {
  branch,
  child,
  formula,
  given,
  items,
  type Building,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Part,
  type PipeData,
  type Quantity,
} from '@baubilanz/kernel';
import { isHallHeater } from '@baubilanz/std-iso/internal';
import { asStated } from '../facts.js';
import type { Clause } from '../logic.js';

/** A stretch of a network that is judged as one: a listed pipe, or a part with an insulation ratio. */
export interface Run {
  readonly subject: string;
  readonly service: 'heating' | 'hotWater';
  readonly part: PipeData['part'];
  readonly location: Quantity<PipeData['location']>;
  /** Set where the document lists the pipe. */
  readonly pipe: Part<PipeData> | undefined;
  /** Its thickness in mm if it is listed, or else its ratio. */
  readonly insulation: Quantity;
  /** Whether its network keeps the hot water circulating. */
  readonly circulates?: boolean | undefined;
  /** Set where the document says that it has been insulated since it was laid. */
  readonly insulatedLater?: Quantity<boolean>;
  /** Stands for the bare fittings of a network, not for a pipe. */
  readonly fittings?: true;
}

const RATIOS = { none: 0, bare: 0, '1/3': 1 / 3, '2/3': 2 / 3, '3/3': 1, '3/2': 1.5, '2/1': 2 } as const;

type AnyNetwork = Network<HeatingData> | Network<HotWaterData>;
type Places = Partial<Record<PipeData['part'], Quantity<PipeData['location']>>>;

function runsOf(network: AnyNetwork, service: Run['service'], places: Places, rule: Clause): Run[] {
  const common: Part<Pick<HeatingData, 'id' | 'pipes' | 'insulation' | 'insulatedLater'>> = network;
  const { id } = common.data;
  const ratio = (key: keyof typeof RATIOS): Quantity =>
    rule.ourReading.fixes(
      'Ratio taken as a share of the full thickness',
      'Verhältnis als Anteil der vollen Dämmdicke',
      RATIOS[key],
    );
  const inMillimetres = formula(
    rule.define('Thickness', 'Dämmdicke', '1000·s', 'mm'),
    (metres: number) => 1000 * metres,
  );
  const ratios = child(common, 'insulation');
  const pipes = items(child(common, 'pipes'));

  const runs: Run[] =
    pipes.length > 0
      ? pipes.flatMap((pipe, index): Run[] => {
          const { part, length, insulationThickness } = pipe.data;
          const run = { subject: `${id}.pipes[${index}]`, service, part, location: given(pipe, 'location') };
          if (length === 0) return [];
          return insulationThickness === undefined && ratios.data?.[part]
            ? [{ ...run, pipe: undefined, insulation: branch(asStated(given(ratios, part)), ratio) }]
            : [{ ...run, pipe, insulation: inMillimetres(given(pipe, 'insulationThickness')) }];
        })
      : (['mains', 'risers', 'branches'] as const).flatMap((part): Run[] => {
          const location = places[part];
          if (!location) return [];
          const insulation = branch(asStated(given(ratios, part)), ratio);
          const run = { subject: `${id}.${part}`, service, part, location, pipe: undefined, insulation };
          const later = common.data.insulatedLater && location.value === 'unheated' && insulation.value === undefined;
          return [later ? { ...run, insulatedLater: asStated(given(common, 'insulatedLater')) } : run];
        });
  const [first] = runs;
  if (!first || ratios.data?.fittings !== 'bare') return runs;
  const host = runs.find(({ location }) => location.value !== 'inside') ?? first;
  const bare = branch(given(ratios, 'fittings'), () => ratio('bare'));
  return [
    ...runs,
    {
      ...host,
      subject: `${id}.fittings`,
      pipe: undefined,
      insulation: bare,
      insulatedLater: undefined,
      fittings: true,
    },
  ];
}

/** Stoves, electric and hall heaters stand in the rooms, unless the document gives them a circuit. */
export function carriesWater({ data, generators }: Network<HeatingData>): boolean {
  if (data.pipes ?? data.flow) return true;
  return generators.some((one) => one.data.kind !== 'electric' && one.data.kind !== 'stove' && !isHallHeater(one));
}

/** The runs of each network that carries water. */
export function pipeRuns(building: Building, rule: Clause): Run[] {
  const inside = rule.ourReading.fixes<PipeData['location']>('Taken to run inside', 'Lage innen angenommen', 'inside');
  return [
    ...building.heating.filter(carriesWater).flatMap((network) => {
      const places = { mains: given(network, 'distribution'), risers: given(network, 'risers'), branches: inside };
      return runsOf(network, 'heating', places, rule);
    }),
    ...building.hotWater.flatMap((network) => {
      const central = (network.data.supply ?? 'central') === 'central';
      const places = central ? { mains: given(network, 'distribution'), risers: inside } : {};
      const runs = runsOf(network, 'hotWater', { ...places, branches: inside }, rule);
      return runs.map((run) => ({ ...run, circulates: network.data.circulation }));
    }),
  ];
}
