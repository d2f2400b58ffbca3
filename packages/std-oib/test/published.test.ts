import { cases } from '@baubilanz/std-oib/cases';
import { assertCases } from '@baubilanz/testkit';
import { allPlugins, createEngine } from 'baubilanz';
import { it } from 'vitest';

it('replays the shipped cases', () => assertCases(createEngine({ plugins: allPlugins }), cases));
