import { proposeRoles } from '@econblocks/sam';
import { readUserSam } from '@econblocks/sam/node';
import { Document, isSeq } from 'yaml';
import { writeNewFile } from '../output/new-file.js';
import { print, printable } from '../output/terminal.js';

/** The roles that a SAM seems to have, as a commented YAML file. */
export function proposedRoles(file: string, sheet?: string): string {
  const { sam, captions } = readUserSam(file, sheet);
  const { roles, unsure } = proposeRoles(sam, captions);
  const document = new Document(roles);
  for (const role of Object.keys(roles)) {
    const list = document.get(role);
    if (isSeq(list)) list.flow = true;
  }
  const doubts = [...unsure].map(([account, why]) => printable(`Unsure of "${account}": ${why}.`));
  const comments = ['Proposed from names and payments. Check each role.', ...doubts];
  document.commentBefore = comments.map((line) => ` ${line}`).join('\n');
  return document.toString({ flowCollectionPadding: false, lineWidth: 100 });
}

export function dataRoles(file: string, { sheet, out }: { sheet?: string; out?: string }): void {
  const text = proposedRoles(file, sheet);
  if (out !== undefined) writeNewFile(out, text);
  print(text.trimEnd());
  if (out !== undefined) console.error(`Wrote these roles to ${out}`);
}
