import { slopeKernel } from './kernels.js';
import type { Program } from './program.js';
import { PairIndex, type SparseMatrix } from './sparse.js';

/** As many equations as unknowns, over one array of slots. */
export interface Equations {
  readonly program: Program;
  readonly values: Float64Array;
  /** The slot of each equation's residual. */
  readonly residuals: Int32Array;
  /** The slot of each unknown. */
  readonly unknowns: Int32Array;
}

export interface Jacobian {
  readonly matrix: SparseMatrix;
  /** Fills `matrix` with exact derivatives. The program must have run at the current values. */
  update(): void;
}

export function jacobianOf({ program, values, residuals, unknowns }: Equations): Jacobian {
  const size = unknowns.length;
  const columnOf = new Int32Array(values.length).fill(-1);
  unknowns.forEach((slot, column) => (columnOf[slot] = column));

  // A sum varies if any of its terms does.
  const varies = Uint8Array.from(columnOf, (column) => Number(column >= 0));
  const varyingInputs = program.families.map(({ inputs, targets }) => {
    const varying = new Array<boolean>(inputs.length / targets.length).fill(false);
    for (let at = 0; at < inputs.length; at++) {
      if (!varies[inputs[at]]) continue;
      varying[at % varying.length] = true;
      varies[targets[Math.floor(at / varying.length)]] = 1;
    }
    return varying;
  });

  // Slopes flow from each residual down to the unknowns, through one cell for each sum.
  const one = 0;
  const discarded = 1;
  let firstEntry = 2;
  const rowOf = new Int32Array(values.length).fill(-1);
  const seedOf = new Int32Array(values.length).fill(one);
  residuals.forEach((slot, row) => (rowOf[slot] = row));
  const pairs = new PairIndex();
  const passes = program.families
    .map((family, at) => ({ ...family, varying: varyingInputs[at] }))
    .filter(({ varying }) => varying.includes(true))
    .reverse()
    .map(({ formula, inputs, targets, varying }) => {
      const outlets = inputs.map((slot, at) => {
        const row = rowOf[targets[Math.floor(at / varying.length)]];
        if (row < 0 || !varies[slot]) return discarded;
        if (columnOf[slot] >= 0) return ~pairs.numberOf(row, columnOf[slot]);
        rowOf[slot] = row;
        return (seedOf[slot] = firstEntry++);
      });
      const seeds = targets.map((slot) => seedOf[slot]);
      return { kernel: slopeKernel(formula, varying), inputs, seeds, outlets };
    });

  const rowStart = new Int32Array(size + 1);
  for (const row of pairs.rows) rowStart[row + 1]++;
  for (let row = 0; row < size; row++) rowStart[row + 1] += rowStart[row];
  const nextFree = rowStart.slice();
  const positions = pairs.rows.map((row) => nextFree[row]++);
  const columns = new Int32Array(positions.length);
  positions.forEach((position, pair) => (columns[position] = pairs.columns[pair]));
  for (const { outlets } of passes) {
    outlets.forEach((outlet, at) => {
      if (outlet < 0) outlets[at] = firstEntry + positions[~outlet];
    });
  }

  const slopes = new Float64Array(firstEntry + columns.length);
  return {
    matrix: { size, rowStart, columns, entries: slopes.subarray(firstEntry) },
    update() {
      slopes.fill(0);
      slopes[one] = 1;
      for (const { kernel, inputs, seeds, outlets } of passes) {
        kernel(values, inputs, slopes, seeds, outlets);
      }
    },
  };
}
