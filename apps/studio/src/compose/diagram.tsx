import type { VNode } from 'preact';
import type { SlotView } from '../engine/model-view.js';
import { spaced } from '../parts/words.js';
import { session, update } from '../state/session.js';
import { study } from '../state/study.js';

/** Where each slot is drawn. One that is not listed goes with the whole economy. */
const places = [
  ['firms', 'Firms', ['technology', 'pricing', 'capital', 'productMix', 'propertyIncome']],
  ['labour', 'Labour market', ['wages', 'commuters', 'labourSegments', 'jobSearch']],
  ['households', 'Households', ['saving', 'demand', 'labourSupply']],
  ['products', 'Product markets', ['productTaxes', 'margins', 'regionalTrade']],
  [
    'climate',
    'Energy and climate',
    ['energyBalance', 'emissions', 'carbonTax', 'ets', 'backstops'],
  ],
  ['world', 'Rest of the world', ['imports', 'exports', 'borderAdjustment']],
  ['government', 'Government', ['government', 'fiscalRule', 'recycling']],
] as const;

const flows = [
  ['wages', '→'],
  ['income', '→'],
  ['sales', '←'],
  ['spending', '←'],
  ['fuel', '↕'],
  ['trade', '↕'],
  ['taxes', '↕'],
];

const backboneSlot = 'economy';

function choose(slot: string): void {
  update({ slot });
  document.getElementById('slot-title')?.focus();
}

function SlotButton(props: {
  name: string;
  label: string;
  blocks: string;
  isChanged: boolean;
}): VNode {
  const { name, label, blocks, isChanged } = props;
  return (
    <button
      class={blocks ? 'slot' : 'slot empty'}
      aria-pressed={session.value.slot === name}
      onClick={() => choose(name)}
    >
      <span>{label}</span> <b>{blocks || 'none'}</b> {isChanged && <em>changed</em>}
    </button>
  );
}

function Slot({ name, blocks }: SlotView): VNode {
  return (
    <SlotButton
      name={name}
      label={spaced(name)}
      blocks={blocks.map((block) => block.name).join(', ')}
      isChanged={Object.hasOwn(study.value?.blocks ?? {}, name)}
    />
  );
}

export function Diagram({ slots }: { slots: readonly SlotView[] }): VNode {
  const placed: readonly string[] = places.flatMap(([, , names]) => names);
  const among = (names: readonly string[]): SlotView[] =>
    names.flatMap((name) => slots.filter((slot) => slot.name === name));
  return (
    <div class="diagram">
      {places.map(([area, title, names]) => (
        <section class={`agent at-${area}`}>
          <h2>{title}</h2>
          {among(names).map((slot) => (
            <Slot {...slot} />
          ))}
        </section>
      ))}
      {flows.map(([name, arrow]) => (
        <p class={`flow at-${name}`} aria-hidden>
          <b>{arrow}</b> {name}
        </p>
      ))}
      <section class="agent at-whole">
        <h2>The whole economy</h2>
        {slots
          .filter(({ name }) => !placed.includes(name))
          .map((slot) => (
            <Slot {...slot} />
          ))}
        <SlotButton
          name={backboneSlot}
          label="Growth and accounts"
          blocks="the backbone"
          isChanged={Boolean(study.value?.economy)}
        />
      </section>
    </div>
  );
}
