import type { VNode } from 'preact';
import type { Variant } from '../engine/variants.js';

export function Equations({ equations }: Pick<Variant, 'equations'>): VNode {
  return (
    <ol class="equations">
      {equations.map(({ math, source }) => (
        <li>
          <code>{math}</code>
          {source && <small>{source}</small>}
        </li>
      ))}
    </ol>
  );
}
