import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly label: string;
  readonly head: readonly ComponentChildren[];
  /** The first cell of each names it. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  /** Words are set to the left, and numbers to the right. */
  readonly holdsWords?: boolean;
}

export function Table({ label, head, rows, holdsWords }: Props): VNode {
  return (
    <div class="scroll" role="group" aria-label={label} tabIndex={0}>
      <table class={holdsWords ? 'words' : 'numbers'}>
        <thead>
          <tr>
            {head.map((cell) => (
              <th scope="col">{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr>
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
