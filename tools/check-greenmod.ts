// Checks invariants 4 to 7 for greenmod in regions and deciles, which takes too long for the tests:
//   npx jiti tools/check-greenmod.ts [DATASET_FOLDER]
import { lesLeisure } from '@econblocks/households';
import { readDataset } from '@econblocks/sam/node';
import { checkBlock } from '@econblocks/testkit';

const dataset = readDataset(process.argv[2] ?? 'data/belgium-regions');
const broken = checkBlock(lesLeisure, { recipe: 'greenmod', dataset });
console.log(broken.join('\n') || 'Invariants 4 to 7 hold.');
process.exitCode = broken.length > 0 ? 1 : 0;
