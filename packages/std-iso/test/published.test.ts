import { createEngine } from '@baubilanz/kernel';
import { cases } from '@baubilanz/std-iso/cases';
import { iso } from '@baubilanz/std-iso/internal';
import { assertCases } from '@baubilanz/testkit';
import { it } from 'vitest';

it('replays the shipped cases', () => assertCases(createEngine({ plugins: [iso] }), cases));
