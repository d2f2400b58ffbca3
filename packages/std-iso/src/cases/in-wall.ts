/** A component is made of layers, so a window needs a wall to stand in. */
export function inWall(window: object): object {
  return { format: 1, kind: 'wall', boundary: 'outside', layers: [{ resistance: 1 }], window };
}
