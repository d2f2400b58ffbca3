import { expect, test } from 'vitest';
import { readYaml } from '../../../test/buildings.js';
import { shippedCase } from '../../../test/shipped.js';
import { current, older, prove, proveDocument } from './summer-room.js';

function proofOf({ room, case: id }) {
  if (room) return prove(room);
  const { document, edition } = shippedCase(id);
  return proveDocument(document, edition === 'enev-2009' ? older : current);
}

test.each(readYaml(new URL('cases/summer.yaml', import.meta.url)))('$name', (published) => {
  const proof = proofOf(published);
  for (const [column, [figure, tolerance]] of Object.entries(published.printed))
    expect(Math.abs(proof[column] - figure), column).toBeLessThanOrEqual(tolerance);
  if (published.verdict) expect(proof.verdict).toBe(published.verdict);
});
