import { inputError, suggest } from '../errors.js';

/** Numbers every member's name once, so that an index can pass from one set to another. */
export class Members {
  readonly names: string[] = [];
  private readonly ids = new Map<string, number>();

  idOf(name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) this.ids.set(name, (id = this.names.push(name) - 1));
    return id;
  }
}

export class IndexSet {
  readonly ids: readonly number[];
  /** By member id; a hole where the member is not in the set. */
  readonly positions: readonly (number | undefined)[];

  constructor(
    readonly name: string,
    readonly members: readonly string[],
    registry: Members,
    readonly tags: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {
    this.ids = members.map((member) => registry.idOf(member));
    const positions = new Array<number | undefined>(registry.names.length).fill(undefined);
    this.ids.forEach((id, position) => (positions[id] = position));
    this.positions = positions;
  }

  /** The member of that name, or else the members with that tag. */
  matching(selector: string): string[] {
    return this.members.includes(selector)
      ? [selector]
      : this.members.filter((member) => this.tags.get(member)?.includes(selector));
  }

  /** As `matching`, but a selector that finds nothing is an error unless it is `tolerated`. */
  select(
    selector: string,
    tolerated: readonly string[] = [],
    offered: readonly string[] = [],
  ): string[] {
    const found = this.matching(selector);
    if (found.length > 0 || tolerated.includes(selector)) return found;
    throw inputError(
      `"${selector}" is not among the ${this.name}.`,
      suggest(selector, [...offered, ...this.members]),
    );
  }
}
