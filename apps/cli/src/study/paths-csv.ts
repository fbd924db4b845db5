import { inputError, suggest, type Projection } from '@econblocks/core';
import { parseCsv } from '@econblocks/sam';
import { readText } from '@econblocks/sam/node';

const columns = ['variable', 'at', 'year', 'level', 'growth'];
const layout =
  'The columns are variable, year, and level or growth (percent a year), and optionally at.';

function checkHeader(header: readonly string[], file: string): void {
  const stray = header.find((name, at) => !columns.includes(name) || header.indexOf(name) < at);
  if (stray !== undefined)
    throw inputError(
      `${file}: the column "${stray}" is unknown or repeated.`,
      suggest(stray, columns),
      layout,
    );
  const isComplete = ['variable', 'year'].every((name) => header.includes(name));
  if (!isComplete) throw inputError(`${file}: the first row does not name the columns.`, layout);
}

/** One row for each variable and year. */
export function readPathsCsv(file: string): Projection[] {
  const { rows } = parseCsv(readText(file), file);
  const header = (rows[0] ?? []).map((name) => name.toLowerCase());
  checkHeader(header, file);
  const paths = new Map<
    string,
    Projection & Partial<Record<'level' | 'growth', Record<string, number>>>
  >();
  rows.forEach((row, line) => {
    if (line === 0 || row.every((cell) => cell === '')) return;
    const [variable, at, year, level, growth] = columns.map(
      (name) => row[header.indexOf(name)] ?? '',
    );
    const refuse = (problem: string, remedy: string): never => {
      throw inputError(`${file}: row ${line + 1} ${problem}.`, remedy);
    };
    if (row.length !== header.length)
      refuse(`has ${row.length} cells, not ${header.length}`, 'Write decimals with a point.');
    if (!/^\d+$/.test(year)) refuse(`has the year "${year}"`, 'Give a whole number.');
    if ((level === '') === (growth === ''))
      refuse('needs either a level or a growth', 'Fill in one.');
    const [form, text] = level === '' ? (['growth', growth] as const) : (['level', level] as const);
    if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) {
      refuse(
        `has "${text}", which is not a plain number`,
        'Write decimals with a point, and no units or separators.',
      );
    }
    const key = JSON.stringify([variable, at, form]);
    const path = paths.get(key) ?? { variable, at: at ? [at] : undefined, [form]: {} };
    const values = path[form] ?? {};
    if (Object.hasOwn(values, year)) refuse(`repeats ${variable} in ${year}`, 'Keep one.');
    paths.set(key, { ...path, [form]: { ...values, [year]: Number(text) } });
  });
  if (paths.size === 0) throw inputError(`${file}: there are no rows.`, layout);
  return [...paths.values()];
}
