import { jacobianOf, type Equations, type Jacobian } from './jacobian.js';
import { SparseLu } from './lu.js';
import { pullBack } from './program.js';
import type { SparseMatrix } from './sparse.js';

/** The largest residual of a solution, relative to the size of its equation's terms. */
const tolerance = 1e-11;
/** Old factors are kept while each step leaves at most this share of the residual. */
const staleProgress = 0.05;
const mostFactorisations = 25;
/** After so many factorisations, nudged pivots are suspected of slowing the solve. */
const mostNudged = 5;
const shortestStep = 1e-4;
/** The share of a positive unknown that one step may take away. */
const largestFall = 0.9;

export interface Problem extends Equations {
  /** The usual size of each unknown, above zero. It may change between solves. */
  readonly typical: Float64Array;
  /** 1 for each unknown that must stay above zero. */
  readonly positive?: Uint8Array;
}

export interface Trouble {
  readonly reason: 'undefined' | 'singular' | 'stalled';
  /** The equations at fault. */
  readonly rows: readonly number[];
  /** For a singular system, the unknowns left undetermined. */
  readonly columns: readonly number[];
}

/** Damped Newton. One instance serves a series of nearby problems, and keeps its factors. */
export class Newton {
  readonly work = { steps: 0, factorisations: 0 };
  private readonly jacobian: Jacobian;
  private readonly lu: SparseLu;
  private readonly scaled: SparseMatrix;
  /** The size of each equation's terms with the unknowns at their typical size. */
  private readonly rowScale: Float64Array;
  /** The same, with the unknowns at their current size where that is larger. */
  private readonly rowSize: Float64Array;
  private readonly start: Float64Array;
  private readonly step: Float64Array;
  private linearisations = 0;

  constructor(readonly problem: Problem) {
    const size = problem.unknowns.length;
    if (problem.residuals.length !== size) throw new Error('The system is not square.');
    this.jacobian = jacobianOf(problem);
    const { matrix } = this.jacobian;
    this.scaled = { ...matrix, entries: new Float64Array(matrix.entries.length) };
    this.lu = new SparseLu(size);
    this.rowScale = new Float64Array(size);
    this.rowSize = new Float64Array(size);
    this.start = new Float64Array(size);
    this.step = new Float64Array(size);
  }

  /** Moves the unknowns to a solution, or says why it could not. */
  solve(goal = tolerance): Trouble | undefined {
    this.problem.program.run(this.problem.values);
    // A solution to within rounding, as on a balanced path, spares the derivatives.
    if (this.lu.ready && this.worst().error <= goal / 100) return undefined;
    let trouble = this.linearise();
    let linearisedHere = true;
    let refresh = !this.lu.ready;
    let factorisations = 0;
    let mayNudge = true;
    while (!trouble && !(this.worst().error <= goal)) {
      if (refresh) {
        if (factorisations++ === mostFactorisations) return this.stalled();
        trouble = (linearisedHere ? undefined : this.linearise()) ?? this.factorise(mayNudge);
        if (trouble) break;
      }
      const before = this.norm();
      const moved = this.advance(before, refresh ? shortestStep : 1);
      const wasNudged = refresh && this.lu.isNudged;
      if (!moved && refresh && !wasNudged) return this.stalled();
      if (wasNudged && (!moved || factorisations > mostNudged)) mayNudge = false;
      linearisedHere &&= !moved;
      refresh = !moved || this.norm() > staleProgress * before;
    }
    return trouble;
  }

  /** Factorises at the current values, which tests the rank there. */
  checkRank(): Trouble | undefined {
    this.problem.program.run(this.problem.values);
    return this.linearise() ?? this.factorise();
  }

  /** With the values as at the first rank check, factorises as then, so that no later solve leaves a trace. */
  rewind(): void {
    if (this.linearisations === 1 && this.lu.ready) return;
    this.lu.rewind();
    this.checkRank();
  }

  /**
   * At a solution, takes a result's slope in each slot, and passes those of the unknowns on to the
   * slots that determine them: one transposed solve, however many those are.
   */
  pullBack(slopes: Float64Array): Trouble | undefined {
    const trouble = this.checkRank();
    if (trouble) return trouble;
    const { program, values, residuals, unknowns, typical } = this.problem;
    const multipliers = typical.map((size, column) => size * slopes[unknowns[column]]);
    this.lu.solveTransposed(multipliers);
    residuals.forEach((slot, row) => (slopes[slot] = -multipliers[row] / this.rowScale[row]));
    pullBack(program, values, slopes);
    for (const slot of unknowns) slopes[slot] = 0;
    return undefined;
  }

  /** The equation that is furthest from holding, as of the last solve or rank check. */
  worst(): { row: number; error: number } {
    const { values, residuals } = this.problem;
    let row = 0;
    let error = 0;
    for (let other = 0; other < residuals.length; other++) {
      const size = Math.abs(values[residuals[other]]) / this.rowSize[other];
      if (Number.isNaN(size)) return { row: other, error: NaN };
      if (size <= error) continue;
      row = other;
      error = size;
    }
    return { row, error };
  }

  private stalled(): Trouble {
    return { reason: 'stalled', rows: [this.worst().row], columns: [] };
  }

  private norm(): number {
    const { values, residuals } = this.problem;
    let squares = 0;
    for (let row = 0; row < residuals.length; row++) {
      const error = values[residuals[row]] / this.rowSize[row];
      squares += error * error;
    }
    return Math.sqrt(squares);
  }

  /** The program must have run at the current values. */
  private linearise(): Trouble | undefined {
    this.linearisations++;
    this.jacobian.update();
    return this.measureRows();
  }

  private measureRows(): Trouble | undefined {
    const { values, residuals, unknowns, typical } = this.problem;
    const { size, rowStart, columns, entries } = this.jacobian.matrix;
    for (let row = 0; row < size; row++) {
      let scale = 0;
      let current = 0;
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const column = columns[at];
        const slope = Math.abs(entries[at]);
        scale += slope * typical[column];
        current += slope * Math.max(typical[column], Math.abs(values[unknowns[column]]));
      }
      if (!Number.isFinite(current + values[residuals[row]])) {
        return { reason: 'undefined', rows: [row], columns: [] };
      }
      this.rowScale[row] = scale || 1;
      this.rowSize[row] = current || Math.abs(values[residuals[row]]) || 1;
    }
    return undefined;
  }

  private scale(): void {
    const { size, rowStart, columns, entries } = this.jacobian.matrix;
    const { typical } = this.problem;
    for (let row = 0; row < size; row++) {
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        this.scaled.entries[at] = (entries[at] * typical[columns[at]]) / this.rowScale[row];
      }
    }
  }

  private factorise(mayNudge = false): Trouble | undefined {
    this.scale();
    this.work.factorisations++;
    const singular = this.lu.factorise(this.scaled, mayNudge);
    return singular && { reason: 'singular', rows: singular.rows, columns: singular.columns };
  }

  /** Takes the longest step that lowers the norm, halving it down to `shortest` of its length. */
  private advance(norm: number, shortest: number): boolean {
    const { program, values, unknowns } = this.problem;
    this.aim();
    this.lu.solve(this.step);
    this.work.steps++;
    for (let length = this.setOut(); length >= shortest; length /= 2) {
      this.moveBy(length);
      program.run(values);
      if (this.norm() < (1 - 1e-4 * length) * norm) return true;
    }
    unknowns.forEach((slot, column) => (values[slot] = this.start[column]));
    program.run(values);
    return false;
  }

  private aim(): void {
    const { step, rowScale } = this;
    const { values, residuals } = this.problem;
    for (let row = 0; row < step.length; row++) step[row] = -values[residuals[row]] / rowScale[row];
  }

  /** Notes the start, and puts the step in the unknowns' units. Returns the share of it that bounds allow. */
  private setOut(): number {
    const { start, step } = this;
    const { values, unknowns, typical, positive } = this.problem;
    let longest = 1;
    for (let column = 0; column < step.length; column++) {
      start[column] = values[unknowns[column]];
      step[column] *= typical[column];
      if (positive?.[column] && step[column] < 0) {
        longest = Math.min(longest, (-largestFall * start[column]) / step[column]);
      }
    }
    return longest;
  }

  private moveBy(length: number): void {
    const { start, step } = this;
    const { values, unknowns } = this.problem;
    for (let column = 0; column < step.length; column++) {
      values[unknowns[column]] = start[column] + length * step[column];
    }
  }
}
