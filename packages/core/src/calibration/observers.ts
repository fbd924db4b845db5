import type { Program } from '@econblocks/solver';
import type { Frame } from '../algebra/frame.js';
import { parseRelation } from '../algebra/parse.js';
import { cellName, membersAt, tableSize } from '../algebra/quantity.js';
import type { Model, ModelStatement, Party } from '../composition/model.js';
import type { BaseYear } from './base-year.js';
import { Expansion } from './expansion.js';
import type { Layout } from './layout.js';

export interface LedgerAccount {
  /** `product[metals]` */
  readonly key: string;
  /** Its name in a SAM. */
  readonly name: string;
}

/** One flow between two accounts, which are given by their numbers. */
export interface LedgerEntry {
  readonly payer: number;
  readonly payee: number;
  readonly slot: number;
  readonly internal: boolean;
}

export interface CompiledCheck {
  readonly statement: ModelStatement;
  readonly inequality: boolean;
  readonly cells: readonly { members: readonly string[]; left: number; right: number }[];
}

/** What is worked out after a year is solved: the ledger, and both sides of every check. */
export interface Observers {
  readonly program: Program;
  readonly accounts: readonly LedgerAccount[];
  readonly entries: readonly LedgerEntry[];
  readonly checks: readonly CompiledCheck[];
}

export function expandObservers(model: Model, baseYear: BaseYear, layout: Layout): Observers {
  const expansion = new Expansion(baseYear.cellsOf, layout.memory);
  const accounts: LedgerAccount[] = [];
  const firstOf = new Map<Party['account'], number>();
  const numberOf = ({ account, subscripts }: Party, frame: Frame): (() => number) => {
    const first = firstOf.get(account) ?? accounts.length;
    if (!firstOf.has(account)) {
      firstOf.set(account, first);
      for (let position = 0; position < tableSize(account); position++) {
        const members = membersAt(account, position);
        const key = cellName(account.name, members);
        const name = model.data.accountNames.get(key) ?? (members.join(' ') || account.name);
        accounts.push({ key, name });
      }
    }
    const position = frame.position(account, subscripts);
    return () => first + position();
  };

  const entries: LedgerEntry[] = [];
  for (const flow of model.flows) {
    expansion.forEach(flow, (frame) => {
      const [payer, payee] = [numberOf(flow.payer, frame), numberOf(flow.payee, frame)];
      const add = expansion.adder(flow.amount, frame);
      const enter = (): number => {
        const slot = layout.memory.allocate();
        entries.push({ payer: payer(), payee: payee(), slot, internal: flow.internal });
        return slot;
      };
      return () => add(enter);
    });
  }

  const checks = model.checks.map((statement) => {
    const cells: CompiledCheck['cells'][number][] = [];
    let inequality = false;
    expansion.forEach(statement, (frame) => {
      const relation = parseRelation(statement.holds);
      inequality = relation.inequality;
      const sides = [relation.left, relation.right].map((side) => expansion.adder(side, frame));
      return () => {
        const left = layout.memory.allocate(2);
        sides.forEach((add, offset) => add(() => left + offset));
        cells.push({ members: frame.members(), left, right: left + 1 });
      };
    });
    return { statement, inequality, cells };
  });
  return { program: expansion.program(), accounts, entries, checks };
}
