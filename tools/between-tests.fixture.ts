import { setTimeout } from 'node:timers/promises';
import { beforeEach } from 'vitest';

// Vitest fails a run whose worker does not answer for a minute, as in a row of synchronous tests.
beforeEach(() => setTimeout(1));
