import { longRun, mediumRun, type Cell, type Row } from './matrix.js';
import { swings } from './sense.js';
import { hosts, type Lines, type Responses } from './trial.js';

const code = (lines: Lines): string =>
  Object.entries(lines)
    .map(([slot, block]) => `\`${slot}: ${block}\``)
    .join(', ');

const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const table = (head: readonly string[], rows: readonly string[][]): string =>
  [head, head.map(() => '---'), ...rows].map(tableRow).join('\n');

const figure = (value?: number): string =>
  value
    ?.toFixed(2)
    .replace(/^-(?=0\.00)/, '')
    .replace('-', '−') ?? 'n/a';

const gdpIn = (responses: Responses): string =>
  ['public-consumption', 'carbon-tax']
    .map((shock) => figure(responses[shock]?.gdp[mediumRun]))
    .join(' / ');

const names = hosts.map(({ name }) => `\`${name}\``);

function tally(rows: readonly Row[]): string {
  const cells = rows.filter(({ block }) => block !== 'none').flatMap((row) => row.cells);
  const [runs, short, refused] = ['runs', 'short', 'refused'].map(
    (status) => cells.filter((cell) => cell.status === status).length,
  );
  const all = runs + short + refused;
  return `Of the ${all} swaps of one block into one recipe on \`belgium\`, **${runs} (${Math.round((100 * runs) / all)}%) run for ${longRun} years**.
Another ${short} run for up to ${mediumRun} years and are refused for longer, and ${refused} are always refused.`;
}

const ownCells = (rows: readonly Row[]): (Cell | undefined)[] =>
  hosts.map((_, at) => rows.find((row) => row.cells[at].status === 'own')?.cells[at]);

function inert(rows: readonly Row[]): number {
  const own = ownCells(rows);
  const isInert = ({ status, responses }: Cell, at: number): boolean =>
    status === 'runs' &&
    Object.entries(responses).every(
      ([shock, { gdp }]) =>
        Math.abs(gdp[mediumRun] - (own[at]?.responses[shock]?.gdp[mediumRun] ?? NaN)) < 1e-9,
    );
  return rows.flatMap(({ block, cells }) => (block === 'none' ? [] : cells.filter(isInert))).length;
}

function matrix(rows: readonly Row[], notes: readonly string[]): string {
  const shown = (cell: Cell): string => {
    if (cell.status === 'own') return '·';
    const marks = cell.notes.map((note) => notes.indexOf(note) + 1).join(', ');
    return [
      cell.status === 'refused' ? '**refused**' : gdpIn(cell.responses),
      ...(cell.status === 'short' ? ['**short**'] : []),
      ...(marks ? [`(${marks})`] : []),
    ].join(' ');
  };
  return table(
    ['Slot', 'Block', ...names],
    [
      ['', 'The recipe itself', ...ownCells(rows).map((cell) => gdpIn(cell?.responses ?? {}))],
      ...rows.map(({ slot, block, cells }, at) => [
        slot === rows[at - 1]?.slot ? '' : `\`${slot}\``,
        `\`${block}\``,
        ...cells.map(shown),
      ]),
    ],
  );
}

function remedies(rows: readonly Row[]): string {
  const lines = rows.flatMap(({ slot, block, cells }) =>
    cells.flatMap(({ remedy }, at) => {
      if (!remedy) return [];
      const gdp = gdpIn(remedy.responses) + (swings(remedy.responses).length > 0 ? ', swings' : '');
      return [[names[at], code({ [slot]: block }), code(remedy.lines), gdp]];
    }),
  );
  return table(['Recipe', 'Refused', 'Runs with', 'GDP'], lines);
}

/** The page docs/swaps.md. */
export function page(rows: readonly Row[]): string {
  const notes = [...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.notes)))];
  return `# Any block in any model

<!-- Written by \`npm run swap-matrix\`. -->

One line under a study's \`blocks\` swaps a block. ${tally(rows)}
A refusal comes before solving, with exit status 2, from a [requirement that a block declares](blocks.md#what-a-block-provides-and-requires).
Every block runs in at least two recipes, counting its own and short runs. The counts leave out \`none\`, which empties an optional slot.

Each cell is the change in GDP in year ${mediumRun}, in percent, under \`public-consumption\` / \`carbon-tax\`. A dot is the
recipe's own choice, **short** marks the limit of ${mediumRun} years, and numbers in brackets are notes. A swap counts as running if,
under both shocks and in every year:

- every check passes;
- GDP, consumption, employment, unemployment and consumer prices move by less than 10%, and do not saw up and down;
- the carbon tax lowers emissions.

A block comes with its own defaults, not with the parameters of the recipe that it is from.

${matrix(rows, notes)}

## Notes

${notes.map((note, at) => `${at + 1}. ${note[0].toUpperCase()}${note.slice(1)}`).join('\n')}

## What makes a refused swap run

The error names the fewest further swaps that meet every requirement. Each of these runs for ${longRun} years. Where it
says "swings", some total goes up and down in alternate years, so quote an average of two.

${remedies(rows)}

## Limits

- Requirements know blocks, and seldom their parameters. Several swaps at once, or other elasticities, can meet them all and still have no solution.
- Under a numeraire, any block that looks at last year's prices makes results depend a little on which price that is. Only the wage blocks warn of it.
- A block may run and change nothing, because the recipe or the shock gives it nothing to act on. Compare its cell with the first row: ${inert(rows)} swaps leave both figures as they were to 1e-9.

\`npm run swap-matrix\` rewrites this page, and fails if a swap neither runs nor is refused. It repeats only the runs whose
algebra, parameters or data have changed: add \`-- --fresh\` after a change to the core or the solver.
The tests run a seeded sample with four swaps at once.
`;
}
