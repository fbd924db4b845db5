import { catalogue } from './catalogue.js';
import { download } from './downloads.js';
import { attribution, explanation } from './explanations.js';
import { dataView, modelView } from './model-view.js';
import { details, headlines } from './results.js';
import { balancedSam, readUpload } from './upload.js';
import { variants } from './variants.js';

/** All that the page can ask of the worker. Each takes and gives plain data. */
export const jobs = {
  catalogue,
  modelView,
  dataView,
  variants,
  readUpload,
  balancedSam,
  headlines,
  details,
  explanation,
  attribution,
  download,
};
