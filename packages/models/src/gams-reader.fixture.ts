// Reads the part of GAMS that an export uses, by the rules of its manual, and knows nothing of the
// exporter. Like GAMS, it refuses an unknown or repeated name, a wrong number of indices, an index that
// runs twice or not at all, a variable in a condition, a division by zero and ** on a negative number.

type Bound = Record<string, string>;
type Value = (at: Bound) => number;
interface Declared {
  kind: string;
  dimensions: number;
  cells: Map<string, number>;
  fixed: Set<string>;
}

const refuse = (problem: string): never => {
  throw new Error(`GAMS would refuse: ${problem}`);
};

const operators: Record<string, [number, (a: number, b: number) => number]> = {
  and: [1, (a, b) => Number(a !== 0 && b !== 0)],
  '+': [3, (a, b) => a + b],
  '-': [3, (a, b) => a - b],
  '*': [4, (a, b) => a * b],
  '/': [4, (a, b) => (b === 0 ? refuse('a division by zero') : a / b)],
  '**': [5, (a, b) => (a < 0 ? refuse('** on a negative number') : a ** b)],
};
const functions: Record<string, (...operands: number[]) => number> = {
  ...{
    exp: Math.exp,
    log: Math.log,
    sqrt: Math.sqrt,
    min: Math.min,
    max: Math.max,
    power: Math.pow,
  },
};

/** Each equation's residual over its sides at the starting values, and the free cells that they read. */
export function readGams(text: string) {
  const symbols = new Map<string, Declared>();
  const free = new Set<string>();
  const rows: { name: string; error: number }[] = [];
  const code = text.toLowerCase().replace(/^[*$].*$/gm, '');
  const tokens = code.match(/"[^"]*"|'[^']*'|=e=|\.\.|\*\*|\d+(\.\d+)?(e[-+]?\d+)?|\w+|\S/g)!;
  let next = 0;
  let inCondition = 0;
  const accept = (token: string) => tokens[next] === token && ++next > 0;
  const need = (token: string) =>
    accept(token) || refuse(`${tokens.slice(next - 9, next + 3).join(' ')}: no ${token}`);
  const symbol = (name: string) => symbols.get(name) ?? refuse(`the name ${name}`);
  const add = (name: string, declared: Declared) =>
    symbols.has(name) || name.length > 63
      ? refuse(`a second ${name}`)
      : symbols.set(name, declared);
  function list<Item>(item: () => Item): Item[] {
    if (!accept('(')) return [];
    const items = [item()];
    while (accept(',')) items.push(item());
    need(')');
    return items;
  }
  const names = () => list(() => tokens[next++]);
  function walk(indices: string[], at: Bound, visit: () => void, depth = 0): void {
    if (depth === indices.length) return visit();
    for (const member of symbol(indices[depth]).cells.keys()) {
      at[indices[depth]] = member;
      walk(indices, at, visit, depth + 1);
    }
  }
  function condition(running: string[]): Value {
    if (!accept('$')) return () => 1;
    inCondition++;
    const holds = primary(running);
    inCondition--;
    return holds;
  }
  function subscripts(running: string[]) {
    const written = names();
    for (const one of written) {
      if (!running.includes(one) && !symbol('member').cells.has(one)) refuse(`the index ${one}`);
    }
    return { count: written.length, at: (at: Bound) => written.map((one) => at[one] ?? one) };
  }
  function primary(running: string[]): Value {
    const token = tokens[next++];
    if (/^\d/.test(token)) return () => Number(token);
    if (token === '(') {
      const inner = expression(running);
      need(')');
      return inner;
    }
    if (token === 'sum') {
      need('(');
      const indices = tokens[next] === '(' ? names() : [tokens[next++]];
      const all = [...running, ...indices];
      if (new Set(all).size < all.length) refuse(`${indices} runs already`);
      const holds = condition(all);
      const body = (need(','), expression(all));
      need(')');
      return (at) => {
        let total = 0;
        walk(indices, at, () => holds(at) && (total += body(at)));
        return total;
      };
    }
    if (token in functions) {
      const operands = list(() => expression(running));
      return (at) => functions[token](...operands.map((operand) => operand(at)));
    }
    const members = subscripts(running);
    if (token === 'sameas') return (at) => Number(new Set(members.at(at)).size === 1);
    const { kind, dimensions, cells, fixed } = symbol(token);
    if (dimensions !== members.count) refuse(`the indices of ${token}`);
    if (kind === 'variable' && inCondition) refuse(`${token} in a condition`);
    return (at) => {
      const key = members.at(at).join();
      if (kind === 'variable' && !fixed.has(key)) free.add(`${token} ${key}`);
      return cells.get(key) ?? 0;
    };
  }
  function expression(running: string[], weakest = 0): Value {
    let left: Value;
    if (weakest <= 2 && accept('not')) {
      const operand = expression(running, 3);
      left = (at) => Number(!operand(at));
    } else if (weakest === 0 && tokens[next] === '-') left = () => 0;
    else {
      const [term, holds] = [primary(running), condition(running)];
      left = (at) => (holds(at) ? term(at) : 0);
    }
    while (operators[tokens[next]]?.[0] >= weakest) {
      const [strength, apply] = operators[tokens[next++]];
      const [a, b] = [left, expression(running, strength + 1)];
      left = (at) => apply(a(at), b(at));
    }
    return left;
  }
  function declaration(kind: string): void {
    const [name, dimensions] = [tokens[next++], names().length || Number(kind === 'set')];
    const cells = new Map<string, number>();
    add(name, { kind, dimensions, cells, fixed: new Set() });
    next++;
    if (!accept('/')) return;
    while (!accept('/')) {
      const members = Array.from(
        { length: dimensions },
        (_, at) => (at && need('.'), tokens[next++]),
      );
      if (cells.has(members.join())) refuse(`a second ${members} in ${name}`);
      cells.set(
        members.join(),
        kind === 'set' ? 1 : (accept('-') ? -1 : 1) * Number(tokens[next++]),
      );
    }
  }

  const definitions: (() => void)[] = [];
  for (let first; (first = tokens[next++]) !== 'model'; need(';')) {
    if (['set', 'parameter', 'scalar', 'variable', 'equation'].includes(first)) declaration(first);
    else if (first === 'alias') {
      const [set, alias] = names();
      add(alias, symbol(set));
    } else {
      const [name, { cells, fixed, dimensions }] = [first, symbol(first)];
      const suffix = accept('.') && tokens[next++];
      const indices = names();
      if (new Set(indices).size !== dimensions) refuse(`the indices of ${name}`);
      const holds = condition(indices);
      const left = (need(suffix ? '=' : '..'), expression(indices));
      const right = suffix ? left : (need('=e='), expression(indices));
      const at: Bound = {};
      const visit = () => {
        if (!holds(at)) return;
        const [key, a, b] = [indices.map((index) => at[index]).join(), left(at), right(at)];
        if (suffix === 'fx') fixed.add(key);
        if (suffix) cells.set(key, a);
        else
          rows.push({ name: `${name} ${key}`, error: Math.abs(a - b) / Math.max(1, Math.abs(a)) });
      };
      if (suffix) walk(indices, at, visit);
      else definitions.push(() => walk(indices, at, visit));
    }
  }
  for (const define of definitions) define();
  return { rows, free };
}
