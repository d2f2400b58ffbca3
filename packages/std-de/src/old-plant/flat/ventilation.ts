import { given, type Part, type Quantity, type VentilationData } from '@baubilanz/kernel';
import type { VentilationFigures } from '@baubilanz/std-din4701/internal';
import { AREAS } from '../tables/row.js';
import { listed, type Aged, type Reader } from './reader.js';

type Plant = Part<VentilationData>;

const PRODUCT_DATA = ['motor', 'fanPower', 'groundExchanger', 'demandControlled'] as const;

function exhaust(reader: Reader, plant: Plant, aged: Aged, area: Quantity): VentilationFigures | undefined {
  const reading = reader.read('ventilation', aged, { kinds: ['exhaust'] }, area);
  if (!reading) return undefined;
  reader.setAside(plant, 'heatRecovery', 'ducts');
  return {
    credit: listed(plant, 'credit', reading.at('credit')),
    auxiliary: listed(plant, 'auxiliary', reading.at('auxiliary')),
  };
}

function balanced(reader: Reader, plant: Plant, aged: Aged, area: Quantity): VentilationFigures | undefined {
  const { rules } = reader;
  const recovery = given(plant, 'heatRecovery');
  const kinds = rules.values.admitsRecovery(recovery.value ?? 0) ? ['heat recovery'] : [];
  const unit = reader.read('ventilation', aged, { kinds, reasons: [recovery] }, area);
  const place = given(plant, 'ducts', rules.usual.ducts);
  const reasons = (area.value ?? 0) > AREAS[1] ? [place, rules.shortStrands] : [place];
  const ducts = unit && reader.read('ventilation', aged, { kinds: [`ducts ${place.value ?? ''}`], reasons }, area);
  if (!ducts) return undefined;
  const credit = rules.afterDucts(listed(plant, 'credit', unit.at('credit')), listed(plant, 'loss', ducts.at('loss')));
  return { credit, recovered: credit, auxiliary: listed(plant, 'auxiliary', unit.at('auxiliary')) };
}

export function ventilation(reader: Reader, plant: Plant, area: Quantity): VentilationFigures | undefined {
  const aged = reader.aged(plant, PRODUCT_DATA);
  const figures = aged && (plant.data.kind === 'exhaust' ? exhaust : balanced)(reader, plant, aged, area);
  if (figures) reader.setAside(plant, ...PRODUCT_DATA);
  return figures;
}
