import { branch, constant, formula, type Quantity } from '@baubilanz/kernel';

const TRANSMITTANCE = { unit: 'W/(m²·K)', evidence: 'unconfirmed' } as const;
const SLAB = { ...TRANSMITTANCE, symbol: 'U_g', clause: 'ISO 13370, slab on ground' };
const OUTSIDE_RESISTANCE = 0.04;

export const SOIL_CONDUCTIVITY = constant(
  {
    symbol: 'λ',
    unit: 'W/(m·K)',
    en: 'Conductivity of sand or gravel',
    de: 'Wärmeleitfähigkeit von Sand oder Kies',
    clause: 'ISO 13370, properties of the ground',
    evidence: 'secondary',
  },
  2,
);

const THICKNESS = { unit: 'm', clause: 'ISO 13370, equivalent thickness', evidence: 'unconfirmed' } as const;

// A ground element's U-value includes R_si and no R_se.
export const floorThickness = formula(
  {
    ...THICKNESS,
    symbol: 'd_t',
    en: 'Equivalent thickness of the floor',
    de: 'Wirksame Gesamtdicke der Bodenplatte',
    expression: 'w + λ·(1/U + 0.04)',
  },
  (wall: number, soil: number, u: number) => wall + soil * (1 / u + OUTSIDE_RESISTANCE),
);
export const wallThickness = formula(
  {
    ...THICKNESS,
    symbol: 'd_w',
    en: 'Equivalent thickness of the basement wall',
    de: 'Wirksame Gesamtdicke der Kellerwand',
    expression: 'λ·(1/U + 0.04)',
  },
  (soil: number, u: number) => soil * (1 / u + OUTSIDE_RESISTANCE),
);
export const sunkThickness = formula(
  {
    ...THICKNESS,
    symbol: 'd_t',
    en: 'Equivalent thickness of a basement floor',
    de: 'Wirksame Gesamtdicke eines Kellerbodens',
    expression: 'd_t + z/2',
  },
  (thickness: number, depth: number) => thickness + depth / 2,
);

const isWellInsulated = formula(
  {
    ...SLAB,
    symbol: '',
    unit: '',
    en: 'The floor is well insulated',
    de: 'Die Bodenplatte ist gut gedämmt',
    expression: 'd_t ≥ B′',
    evidence: 'reproduced',
  },
  (thickness: number, dimension: number) => thickness >= dimension,
);
const poorlyInsulated = formula(
  {
    ...SLAB,
    en: 'U-value of floor and soil',
    de: 'U-Wert von Bodenplatte und Erdreich',
    expression: '2λ/(π·B′ + d_t)·ln(π·B′/d_t + 1)',
    evidence: 'reproduced',
  },
  (soil: number, dimension: number, thickness: number) =>
    ((2 * soil) / (Math.PI * dimension + thickness)) * Math.log1p((Math.PI * dimension) / thickness),
);
const wellInsulated = formula(
  {
    ...SLAB,
    en: 'U-value of a well insulated floor and its soil',
    de: 'U-Wert von gut gedämmter Bodenplatte und Erdreich',
    expression: 'λ/(0.457·B′ + d_t)',
  },
  (soil: number, dimension: number, thickness: number) => soil / (0.457 * dimension + thickness),
);

/** The steady U-value of a floor with the soil below it, from λ of the soil, B′ and the equivalent thickness. */
export function slabU(soil: Quantity, dimension: Quantity, thickness: Quantity): Quantity {
  return branch(isWellInsulated(thickness, dimension), (well) =>
    (well ? wellInsulated : poorlyInsulated)(soil, dimension, thickness),
  );
}

export const edgeTransmittance = formula(
  {
    ...TRANSMITTANCE,
    symbol: 'Ψ_g,e',
    unit: 'W/(m·K)',
    en: 'Effect of edge insulation',
    de: 'Wirkung der Randdämmung',
    clause: 'ISO 13370, edge insulation',
    expression: '−λ/π·(ln(D/d_t + 1) − ln(D/(d_t + d′) + 1)); d′ = d_n·(λ/λ_n − 1); D doubled if vertical',
  },
  (
    soil: number,
    thickness: number,
    position: 'horizontal' | 'vertical',
    extent: number,
    insulation: number,
    conductivity: number,
  ) => {
    const reach = position === 'vertical' ? 2 * extent : extent;
    const added = Math.max(0, insulation * (soil / conductivity - 1));
    return (-soil / Math.PI) * (Math.log1p(reach / thickness) - Math.log1p(reach / (thickness + added)));
  },
);
export const withEdgeInsulation = formula(
  {
    ...SLAB,
    en: 'U-value of floor and soil with edge insulation',
    de: 'U-Wert von Bodenplatte und Erdreich mit Randdämmung',
    expression: 'U_g + 2·Ψ_g,e/B′',
    clause: 'ISO 13370, edge insulation',
  },
  (u: number, psi: number, dimension: number) => (dimension > 0 ? Math.max(0, u + (2 * psi) / dimension) : u),
);

export const basementWallU = formula(
  {
    ...TRANSMITTANCE,
    symbol: 'U_bw',
    en: 'U-value of basement wall and soil',
    de: 'U-Wert von Kellerwand und Erdreich',
    clause: 'ISO 13370, heated basement',
    expression: '2λ/(π·z)·(1 + 0.5·d/(d + z))·ln(z/d_w + 1); d = min(d_t, d_w)',
  },
  (soil: number, depth: number, floor: number, wall: number) => {
    const thinner = Math.min(floor, wall);
    const spread = depth > 0 ? Math.log1p(depth / wall) / depth : 1 / wall;
    return ((2 * soil) / Math.PI) * (1 + (0.5 * thinner) / (thinner + depth)) * spread;
  },
);

const VOID = {
  ...TRANSMITTANCE,
  symbol: 'U_x',
  en: 'Loss of the space below, per floor area',
  de: 'Verlust des Raums darunter, je Bodenfläche',
};

export const basementLoss = formula(
  { ...VOID, clause: 'ISO 13370, unheated basement', expression: 'U_bf + 2·(z·U_bw + h·U_w)/B′ + 0.33·0.3·(z + h)' },
  (floor: number, sunkWall: number, wall: number, depth: number, height: number, dimension: number) =>
    floor + (2 * (depth * sunkWall + height * wall)) / Math.max(dimension, 1e-6) + 0.33 * 0.3 * (depth + height),
);
export const crawlSpaceLoss = formula(
  {
    ...VOID,
    clause: 'ISO 13370, suspended floor',
    expression: 'U_g + (2·h·U_w + 1450·ε·v·f_w)/B′; v = 3 m/s, f_w = 0.05',
  },
  (floor: number, wall: number, height: number, vents: number, dimension: number) =>
    floor + (2 * height * wall + 1450 * vents * 3 * 0.05) / Math.max(dimension, 1e-6),
);
export const overVoid = formula(
  {
    ...TRANSMITTANCE,
    symbol: 'U_g',
    en: 'U-value of a floor and the space below',
    de: 'U-Wert einer Decke und des Raums darunter',
    expression: '1/(1/U + 1/U_x)',
    clause: 'ISO 13370, floors over unheated spaces',
  },
  (floor: number, below: number) => 1 / (1 / floor + 1 / below),
);
