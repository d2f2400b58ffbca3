// One house under German and Austrian rules. After `npm start`: node examples/compare.js
import { readFileSync } from 'node:fs';
import { allPlugins, createEngine } from 'baubilanz';
import { parse } from 'yaml';

const house = parse(readFileSync(new URL('buildings/timber-house.yaml', import.meta.url), 'utf8'), { merge: true });
const engine = createEngine({ plugins: allPlugins });
const { results, differences } = engine.compare(house, { editions: ['enev-2009', 'oib-2023'] });

for (const { edition, verdict, values } of results)
  console.log(`${edition}: ${verdict}, heating demand ${values.heatingDemand?.value.toFixed(0)} kWh/a`);
for (const { causes, remainder } of differences.filter(({ quantity }) => quantity === 'heatingDemand'))
  for (const { label, amount } of [...causes, { label: 'Remainder', amount: remainder }])
    console.log(amount.toFixed(0).padStart(8), label);
