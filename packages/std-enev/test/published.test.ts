import { cases } from '@baubilanz/std-enev/cases';
import { assertCases } from '@baubilanz/testkit';
import { allPlugins, createEngine } from 'baubilanz';
import { it } from 'vitest';

it('replays the shipped cases', () => assertCases(createEngine({ plugins: allPlugins }), cases));
