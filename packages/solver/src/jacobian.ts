import { slopeKernel } from './kernels.js';
import type { Family, Program } from './program.js';
import { grouped, PairIndex, picked, type SparseMatrix } from './sparse.js';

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

/** The first two cells of the slopes: the seed of every residual, and the outlet of what is given. */
const one = 0;
const discarded = 1;

/** Which of a family's inputs vary in any cell. It marks their targets, since a sum varies if a term does. */
function varyingInputs({ inputs, targets }: Family, varies: Uint8Array): boolean[] {
  const varying = new Array<boolean>(inputs.length / targets.length).fill(false);
  for (let cell = 0, at = 0; cell < targets.length; cell++) {
    for (let input = 0; input < varying.length; input++) {
      if (!varies[inputs[at++]]) continue;
      varying[input] = true;
      varies[targets[cell]] = 1;
    }
  }
  return varying;
}

/** Slopes flow from each residual down to the unknowns, through one cell for each sum. */
class Routes {
  readonly pairs: PairIndex;
  /** By slot. */
  readonly seedOf: Int32Array;
  readonly varies: Uint8Array;
  /** The matrix's entries follow the cells of the sums. */
  firstEntry = 2;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;

  constructor({ values, residuals, unknowns }: Equations) {
    this.pairs = new PairIndex(6 * unknowns.length);
    this.seedOf = new Int32Array(values.length).fill(one);
    this.varies = new Uint8Array(values.length);
    this.rowOf = new Int32Array(values.length).fill(-1);
    this.columnOf = new Int32Array(values.length).fill(-1);
    residuals.forEach((slot, row) => (this.rowOf[slot] = row));
    unknowns.forEach((slot, column) => {
      this.columnOf[slot] = column;
      this.varies[slot] = 1;
    });
  }

  /** For each input: a cell of the slopes, or the complement of a pair's number. Outermost family first. */
  outletsOf({ inputs, targets }: Family): Int32Array {
    const { pairs, seedOf, varies, rowOf, columnOf } = this;
    const outlets = new Int32Array(inputs.length).fill(discarded);
    const arity = inputs.length / targets.length;
    for (let cell = 0; cell < targets.length; cell++) {
      const row = rowOf[targets[cell]];
      for (let at = cell * arity; row >= 0 && at < (cell + 1) * arity; at++) {
        const slot = inputs[at];
        if (columnOf[slot] >= 0) outlets[at] = ~pairs.numberOf(row, columnOf[slot]);
        else if (varies[slot]) {
          rowOf[slot] = row;
          outlets[at] = seedOf[slot] = this.firstEntry++;
        }
      }
    }
    return outlets;
  }
}

function redirect(outlets: Int32Array, cellOfPair: Int32Array): void {
  for (let at = 0; at < outlets.length; at++) {
    if (outlets[at] < 0) outlets[at] = cellOfPair[~outlets[at]];
  }
}

export function jacobianOf(equations: Equations): Jacobian {
  const { program, values, unknowns } = equations;
  const routes = new Routes(equations);
  const passes = program.families
    .map((family) => ({ family, varying: varyingInputs(family, routes.varies) }))
    .filter(({ varying }) => varying.includes(true))
    .reverse()
    .map(({ family, varying }) => ({
      kernel: slopeKernel(family.formula, varying),
      inputs: family.inputs,
      outlets: routes.outletsOf(family),
      seeds: picked(routes.seedOf, family.targets),
    }));

  const { pairs, firstEntry } = routes;
  const size = unknowns.length;
  const { start: rowStart, items } = grouped(size, pairs.rows.subarray(0, pairs.count));
  const cellOfPair = new Int32Array(items.length);
  items.forEach((pair, position) => (cellOfPair[pair] = firstEntry + position));
  for (const { outlets } of passes) redirect(outlets, cellOfPair);

  const slopes = new Float64Array(firstEntry + items.length);
  const columns = picked(pairs.columns, items);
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
