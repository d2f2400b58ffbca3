import { allPlugins, createEngine } from 'baubilanz';
import { expect, it } from 'vitest';
import { example } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });

it.each(['office', 'school', 'warehouse'])(
  'the %s has a whole proof in both countries, and it is provisional',
  (name) => {
    for (const edition of ['gmodg-2026', 'oib-2023']) {
      const { verdict, checks, unconfirmed } = engine.check(example(name), { edition });
      expect(verdict).toBe('pass');
      expect(checks.filter((check) => check.decisive && check.verdict === 'undetermined')).toEqual([]);
      expect(checks.find((check) => ['primaryEnergy', 'fGee'].includes(check.id) && check.actual).provisional).toBe(
        true,
      );
      expect(unconfirmed.length).toBeGreaterThan(0);
    }
  },
);
