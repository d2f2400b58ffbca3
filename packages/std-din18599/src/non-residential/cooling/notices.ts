import { message, reportStated, type ChillerData, type Scope } from '@baubilanz/kernel';
import { setAside } from '../../notices.js';
import { isDirect, type ColdLoad } from './circuits.js';

const unused = message('warning', 'unused-cooling', () => ({
  en: 'It cools nothing, so it is left out. Name it in `chillers` or `cooledBy`, or give it zones.',
  de: 'Es kühlt nichts und bleibt daher unberücksichtigt. Nennen Sie es in `chillers` oder `cooledBy`, oder geben Sie ihm Zonen.',
}));

const WITHOUT: Readonly<Record<ChillerData['kind'], readonly (keyof ChillerData)[]>> = {
  compression: ['heatedBy'],
  absorption: ['compressor', 'control'],
  'district-cold': ['compressor', 'control', 'heatRejection', 'eer', 'flow', 'heatedBy'],
};

/** Names the circuits and chillers that cool nothing, and the values that the others do without. */
export function reportOnCooling(loads: readonly ColdLoad[], scope: Scope): void {
  const { cooling, chillers, prescribedBy } = scope.building;
  if (prescribedBy) return;
  const without = reportStated(setAside, scope);
  const used = new Set(loads.map(({ circuit }) => circuit));
  const inRooms = new Set(loads.flatMap(({ circuit, at }) => (at === 'rooms' ? [circuit] : [])));
  const [feeding, sharing, pumping] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const circuit of cooling) {
    const { kind, share, chillers: own = [] } = circuit.data;
    if (!used.has(circuit)) {
      if (share !== 0) scope.report(unused(circuit.path));
      continue;
    }
    without([circuit], 'return');
    if (!inRooms.has(circuit) && share !== 0) without([circuit], 'share');
    if (isDirect(circuit)) without([circuit], 'flow', 'pump', 'specificPumpPower');
    if (own.length > 0 || kind === 'natural-sink') without([circuit], 'eer', 'control');
    for (const id of own) {
      feeding.add(id);
      if (own.length > 1) sharing.add(id);
      if (kind !== 'supply-air') pumping.add(id);
    }
  }
  for (const chiller of chillers) {
    const { id, kind } = chiller.data;
    if (!feeding.has(id)) {
      scope.report(unused(chiller.path));
      continue;
    }
    without([chiller], ...WITHOUT[kind]);
    if (!sharing.has(id)) without([chiller], 'share');
    if (!pumping.has(id)) without([chiller], 'pump', 'specificPumpPower');
  }
}
