import { createEngine } from '@baubilanz/kernel';
import { cases } from '@baubilanz/std-din4108/cases';
import { din4108 } from '@baubilanz/std-din4108/internal';
import { assertCases } from '@baubilanz/testkit';
import { it } from 'vitest';

it('replays the shipped cases', () => assertCases(createEngine({ plugins: [din4108] }), cases));
