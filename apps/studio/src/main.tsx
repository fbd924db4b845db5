import './no-generated-code.js';
import { render } from 'preact';
import { restore } from './state/start.js';

// Loading the app starts the solver, which must not begin on a study that is about to be replaced.
void restore()
  .then(() => import('./app.js'))
  .then(({ App }) => render(<App />, document.getElementById('studio') ?? document.body));
