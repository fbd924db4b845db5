import './system/globals.js';
import { isFailure } from '@econblocks/core';
import { jobs } from './jobs.js';
import type { Answer, Question } from './messages.js';
import { progress } from './runs.js';
import { trust } from './system/load-module.js';

const say = (answer: Answer): void => postMessage(answer);

progress.tell = (scenario, done, total) => say({ progress: { scenario, done, total } });

onmessage = async ({ data: { job, input, modules } }: MessageEvent<Question>) => {
  if (modules) trust(modules);
  try {
    say({ value: await (jobs[job] as (given: unknown) => unknown)(input) });
  } catch (error) {
    if (isFailure(error)) say({ fault: { kind: error.failure, message: error.message } });
    else say({ fault: { kind: 'bug', message: String((error as Error).stack ?? error) } });
  }
};
