import { effect } from '@preact/signals';
import { get, set } from 'idb-keyval';
import type { Project } from '../project.js';
import { linkStart, projectIn } from './link.js';
import { notice } from './notice.js';
import { served } from './served.js';
import { commit, session, sessionSchema, update, type Session } from './session.js';

const key = 'econblocks-studio';

function cannotKeep(): void {
  notice.value =
    'This browser does not let the studio keep your work. Save the study before you leave.';
}

const save = (): void => void set(key, session.value).catch(cannotKeep);

function openLink(): void {
  if (!location.hash.startsWith(linkStart)) return;
  const shared = projectIn(location.hash);
  // A reload must bring back the work since, not the link.
  history.replaceState(null, '', location.pathname);
  if (shared) commit(shared);
  else notice.value = 'This link is cut short, damaged or from a later release. Ask for it again.';
}

const isSame = (one?: Project, other?: Project): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Brings back the last session. A newly served study or a link goes on top, as a step to undo. */
export async function restore(): Promise<void> {
  const stored = await Promise.resolve(key).then(get).catch(cannotKeep);
  // Not the parsed copy, in which the steps would no longer share their files.
  const earlier = sessionSchema.safeParse(stored).success ? (stored as Session) : undefined;
  if (earlier) session.value = earlier;
  if (served && !isSame(served.project, earlier?.served)) {
    if (earlier) commit(served.project);
    update({ project: served.project, served: served.project, pinned: undefined });
  }
  openLink();
  addEventListener('hashchange', openLink);
  effect(save);
  // Tabs share one store, so the tab in front claims it.
  addEventListener('focus', save);
}
