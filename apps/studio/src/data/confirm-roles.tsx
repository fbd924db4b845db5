import { strToU8 } from 'fflate';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Upload, UploadView } from '../engine/upload.js';
import { NumberField, SelectField, TextField } from '../parts/inputs.js';
import { Problem } from '../parts/problem.js';
import { amount, sentence, spaced } from '../parts/words.js';
import { catalogue, uploaded } from '../state/answers.js';
import { toBase64 } from '../bytes.js';
import { notice } from '../state/notice.js';
import { commit, project, session, update } from '../state/session.js';
import { solver } from '../state/solver.js';
import { changed } from '../state/study.js';
import { SamFigure } from './sam-figure.js';

/** The recipe and scenario that ask least of a SAM. */
const plainest = { recipe: 'textbook', scenario: 'public-consumption' };

const discard = (): void => update({ upload: undefined, corrections: undefined });

async function balance(upload: Upload): Promise<void> {
  const outcome = await solver.ask('balancedSam', upload);
  if ('fault' in outcome) return void (notice.value = outcome.fault.message);
  const { csv, largestChange } = outcome.value;
  const name = `${upload.name.replace(/\.\w+$/, '')}-balanced.csv`;
  notice.value = `Balanced as ${name}. The largest change to a cell is ${amount(largestChange)}.`;
  update({ upload: { name, base64: toBase64(strToU8(csv)) } });
}

function rolesByAccount({ roles, roleNames }: UploadView): Map<string, string> {
  const proposed = roleNames.flatMap((role) =>
    (roles[role] ?? []).map((one) => [one, role] as const),
  );
  return new Map<string, string>([...proposed, ...(session.value.corrections ?? [])]);
}

/** Another dataset's blocks, paths and scenarios name accounts that this one lacks, so it starts afresh. */
function confirm(upload: Upload, view: UploadView, model: string, year?: number): void {
  const roleOf = rolesByAccount(view);
  const lists = view.roleNames
    .map((role) => [role, view.sam.accounts.filter((one) => roleOf.get(one) === role)] as const)
    .filter(([, accounts]) => accounts.length > 0);
  const { directImports, columnsReceive } = view.roles;
  const text = changed('version: 1\n', [
    [['model'], model],
    [['data'], { sam: upload.name, sheet: upload.sheet, year }],
    ...[...lists, ...Object.entries({ directImports, columnsReceive })].map(
      ([role, value]) => [['data', 'roles', role], value] as const,
    ),
    [['scenarios', plainest.scenario], { use: plainest.scenario }],
  ]);
  commit({ ...project.peek(), text, files: { [upload.name]: upload.base64 } });
  discard();
}

function Roles({ upload, view }: { upload: Upload; view: UploadView }): VNode {
  const [model, setModel] = useState(plainest.recipe);
  const [year, setYear] = useState<number>();
  const roleOf = rolesByAccount(view);
  const isUnbalanced = view.sam.balance.state === 'unbalanced';
  const options = [
    ['', 'No role'] as const,
    ...view.roleNames.map((role) => [role, spaced(role)] as const),
  ];
  const correct = (account: string, role: string): void =>
    update({ corrections: [...(session.value.corrections ?? []), [account, role]] });
  return (
    <>
      {view.notes.map((note) => (
        <p class="muted">{sentence(note)}</p>
      ))}
      <SamFigure sam={view.sam} roleOf={roleOf} />
      <h3>Roles</h3>
      <p class="muted">These are proposed from the names and the payments. Check each one.</p>
      <div class="roles">
        {view.sam.accounts.map((account) => (
          <SelectField
            label={account}
            hint={view.unsure.has(account) && <mark>Unsure: {view.unsure.get(account)}.</mark>}
            value={roleOf.get(account) ?? ''}
            options={options}
            onChoose={(role) => correct(account, role)}
          />
        ))}
      </div>
      <h3>A new study on this SAM</h3>
      <div class="row">
        <SelectField
          label="Recipe"
          value={model}
          options={(catalogue.value.value?.recipes ?? []).map(({ name }) => [name])}
          onChoose={setModel}
        />
        <NumberField
          label="Base year"
          value={year}
          min={0}
          step={1}
          placeholder="not stated"
          onCommit={setYear}
        />
        {isUnbalanced ? (
          <button class="primary" onClick={() => void balance(upload)}>
            Balance it first
          </button>
        ) : (
          <button class="primary" onClick={() => confirm(upload, view, model, year)}>
            Confirm the roles
          </button>
        )}
        <button onClick={discard}>Discard</button>
      </div>
    </>
  );
}

export function ConfirmRoles({ upload }: { upload: Upload }): VNode {
  const view = uploaded.isStale.value ? undefined : uploaded.value.value;
  return (
    <section class="panel">
      <h2>Check {upload.name}</h2>
      <Problem fault={uploaded.fault.value} title="This file cannot be read as a SAM">
        <div class="row">
          {/\.xls.?$/i.test(upload.name) && (
            <TextField
              label="Sheet"
              value={upload.sheet ?? ''}
              onCommit={(sheet) => update({ upload: { ...upload, sheet: sheet || undefined } })}
            />
          )}
          <button onClick={discard}>Discard</button>
        </div>
      </Problem>
      {view && <Roles upload={upload} view={view} />}
    </section>
  );
}
