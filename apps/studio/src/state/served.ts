import type { Modules } from '@econblocks/study/node';
import type { Project } from '../project.js';

const text = document.getElementById('opened')?.textContent;

/** What `econblocks studio STUDY` wrote into the page. */
export const served = text
  ? (JSON.parse(text) as { version: 1; project: Project; modules: Modules })
  : undefined;
