import { listSome, solutionError } from '../errors.js';
import type { CheckResult, Expanded } from '../calibration/system.js';
import { worstBound } from './bounds.js';
import { accountGaps, paymentMatrix } from './ledger.js';

/** As shares of the backbone's yardstick. */
const dataTolerance = 1e-9;
const booksTolerance = 1e-8;
/** As a share of the two sides of an inequality. */
const inequalityTolerance = 1e-9;

const rounded = (value: number): string => String(Number(value.toPrecision(6)));

/** Checks each solved year, and keeps the largest error of each check. A failure throws. */
export class Auditor {
  private readonly errors = new Map<string, number>();
  private readonly warned = new Map<string, string>();
  private when = '';

  constructor(
    private readonly system: Expanded,
    private readonly subject: string,
  ) {}

  results(): CheckResult[] {
    return [...this.errors].map(([name, error]) => ({ name, error, passed: true }));
  }

  /** Each for the first year in which it arose. */
  warnings(): string[] {
    return [...this.warned.values()];
  }

  auditBaseYear(values: Float64Array): void {
    const { model, observers } = this.system;
    observers.program.run(values);
    const { accounts, cells } = paymentMatrix(this.system, values);
    const observed = (row: number, column: number): number =>
      model.data.observed.cells[row]?.[column] ?? 0;
    const yardstick = this.yardstick(values);
    const gaps = cells.flatMap((line, row) =>
      line.map((value, column) => Math.abs(value - observed(row, column)) / yardstick),
    );
    this.record('the base year reproduces the data', gaps, dataTolerance, (at) => {
      const [row, column] = [Math.floor(at / accounts.length), at % accounts.length];
      return `row "${accounts[row]}", column "${accounts[column]}" is ${rounded(cells[row][column])}, against ${rounded(observed(row, column))} in the data`;
    });
    this.audit(values, 0);
  }

  audit(values: Float64Array, year: number): void {
    const { model, layout, observers } = this.system;
    this.when = year ? ` in ${model.data.year + year}` : '';
    observers.program.run(values);
    const yardstick = this.yardstick(values);

    const bound = worstBound(layout, values, layout.grown(layout.typical, year));
    this.record(
      'prices and quantities are finite and not negative',
      [bound.excess],
      inequalityTolerance,
      () => `${layout.at(bound.slot).name} is ${values[bound.slot]}`,
    );

    for (const { statement, inequality, cells } of observers.checks) {
      const errors = cells.map(({ left, right }) => {
        const [a, b] = [values[left], values[right]];
        if (!inequality) return Math.abs(a - b) / yardstick;
        return a >= b ? 0 : (b - a) / (Math.abs(a) + Math.abs(b));
      });
      const limit = inequality ? inequalityTolerance : booksTolerance;
      const describe = (at: number): string => {
        const { members, left, right } = cells[at];
        const place = members.length ? `at [${members.join(', ')}], ` : '';
        return `${place}${rounded(values[left])} against ${rounded(values[right])}`;
      };
      const { place, otherwise, onlyWarns } = statement;
      const failing = errors.findIndex((error) => error > limit);
      if (!onlyWarns) this.record(place, errors, limit, describe, otherwise);
      else if (failing >= 0 && !this.warned.has(place)) {
        this.warned.set(
          place,
          `${this.subject}${this.when}: ${otherwise} Found: ${describe(failing)}.`,
        );
      }
    }

    const gaps = accountGaps(this.system, values);
    this.record(
      'every account balances',
      [...gaps].map((gap) => Math.abs(gap) / yardstick),
      booksTolerance,
      (at) => `${observers.accounts[at].key} receives ${rounded(gaps[at])} more than it pays`,
      'A block changes a price or a payment without a matching flow.',
    );
  }

  private yardstick(values: Float64Array): number {
    const { model, layout } = this.system;
    return Math.abs(
      values[layout.of(model.components[0].scope.quantity(model.backbone.yardstick)).start],
    );
  }

  private record(
    name: string,
    errors: readonly number[],
    limit: number,
    describe: (at: number) => string,
    advice = '',
  ): void {
    const failing = [...errors.keys()].filter((at) => !(errors[at] <= limit));
    if (failing.length > 0) {
      throw solutionError(
        `A check failed for ${this.subject}${this.when}: ${name}.`,
        `Found: ${listSome(failing.slice(0, 1000).map(describe), 3)}.`,
        advice,
      );
    }
    const largest = errors.reduce((most, error) => Math.max(most, error), 0);
    this.errors.set(name, Math.max(largest, this.errors.get(name) ?? 0));
  }
}
