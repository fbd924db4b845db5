import { proposeRoles } from '@econblocks/sam';
import { readUserSam } from '@econblocks/sam/node';
import { Document, isSeq } from 'yaml';
import { writeNewFile } from '../output/new-file.js';
import { print, printable } from '../output/terminal.js';

export function dataRoles(file: string, { sheet, out }: { sheet?: string; out?: string }): void {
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
  const text = document.toString({ flowCollectionPadding: false, lineWidth: 100 });
  if (out !== undefined) writeNewFile(out, text);
  print(text.trimEnd());
  if (out !== undefined) console.error(`Wrote these roles to ${out}`);
}
