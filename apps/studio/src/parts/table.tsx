import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly label: string;
  readonly head: readonly ComponentChildren[];
  /** The first cell of each names it. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  /** Numbers by default. A narrow window shows only some of the years. */
  readonly holds?: 'words' | 'years';
}

export function Table({ label, head, rows, holds }: Props): VNode {
  return (
    <div class="scroll" role="group" aria-label={label} tabIndex={0}>
      <table class={holds === 'words' ? holds : `numbers ${holds ?? ''}`}>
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
