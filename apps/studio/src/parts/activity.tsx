import type { VNode } from 'preact';
import { secondSolver, solver } from '../state/solver.js';

function cancel(): void {
  solver.cancel();
  secondSolver.cancel();
}

export function Activity(): VNode | null {
  const activity = solver.activity.value ?? secondSolver.activity.value;
  if (!activity) return null;
  const { scenario, done, total } = activity.progress ?? {};
  const count = total ? `year ${done} of ${total}` : `run ${done}`;
  return (
    <div class="activity">
      <label>
        <span>{scenario === undefined ? 'Working…' : `Solving ${scenario}: ${count}`}</span>
        <progress max={total || 1} value={total ? done : 0} />
      </label>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}
