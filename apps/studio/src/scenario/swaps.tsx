import type { VNode } from 'preact';
import { SelectField } from '../parts/inputs.js';
import { inYaml, spaced } from '../parts/words.js';
import { lastModel } from '../state/answers.js';
import { edit, type Scenario } from '../state/study.js';

type Swap = NonNullable<Scenario['swaps']>[number];

export function Swaps({ name, swaps }: { name: string; swaps: readonly Swap[] }): VNode {
  const path = ['scenarios', name, 'swaps'];
  const variables = lastModel.value?.variables ?? [];
  const side = (at: number, key: keyof Swap, label: string): VNode => {
    const cells = swaps[at][key];
    return (
      <SelectField
        label={label}
        value={typeof cells === 'string' ? cells : inYaml(cells)}
        options={variables
          .filter(({ exogenous }) => exogenous === (key === 'free'))
          .map((variable) => [variable.name, spaced(variable.name)])}
        onChoose={(variable) => edit([[[...path, at, key], variable]])}
      />
    );
  };
  const balancedBudget = { fix: 'publicBalanceRatio', free: 'incomeTaxRate' };
  return (
    <>
      {swaps.map((_, at) => (
        <fieldset class="item stack">
          <legend>Target {at + 1}</legend>
          {side(at, 'fix', 'Hold on its baseline path')}
          {side(at, 'free', 'By moving')}
          <div class="row">
            <button onClick={() => edit([[[...path, at], undefined]])}>Remove</button>
          </div>
        </fieldset>
      ))}
      <button class="add" onClick={() => edit([[path, [...swaps, balancedBudget]]])}>
        Add a target, such as the budget
      </button>
    </>
  );
}
