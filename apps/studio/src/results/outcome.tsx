import type { ComponentChildren, VNode } from 'preact';
import { Problem, Warnings } from '../parts/problem.js';
import { headlines, model, pinnedHeadlines } from '../state/answers.js';
import { scenarioName } from '../state/study.js';

/** Results under the name of what was solved, or why there are none. */
export function Outcome({ children }: { children: ComponentChildren }): VNode {
  const [results, pinned] = [headlines.value.value, pinnedHeadlines.value.value];
  if (scenarioName.value === undefined) return <p class="blank">This study has no scenario yet.</p>;
  if (model.fault.value) return <p class="blank">There are no results until the model is built.</p>;
  if (headlines.fault.value) return <Problem fault={headlines.fault.value} title="This scenario cannot be run" />;
  if (!results) return <p class="blank">Solving…</p>;
  return (
    <div class="outcome" aria-busy={headlines.isStale.value || pinnedHeadlines.isStale.value}>
      <div class="spread">
        <h2>{results.scenario}</h2>
        <p class="key">
          <span class="now">{pinned ? `Now: ${results.title}` : results.title}</span>
          {pinned && <span class="pinned">Pinned: {pinned.title}</span>}
        </p>
      </div>
      <p class="muted" role="status">
        {results.description}
      </p>
      <Problem fault={pinnedHeadlines.fault.value} title="The pinned model cannot run this scenario" />
      <Warnings warnings={results.warnings} />
      {children}
      <p class="footnote">
        Every check passed. The checks do not make a model true: this run rests on {results.assumedCount} assumed
        inputs, which the report lists.
      </p>
    </div>
  );
}
