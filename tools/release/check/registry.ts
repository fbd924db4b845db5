import { equal } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Project } from './project.js';

/** The last to run on Node 20. It is installed here, so that `npm start` does not wait for it. */
const verdaccio = 'verdaccio@6.8.0';

export const outsideScope = '@release-check';

export interface Registry {
  /** Sends our scopes to this registry. Other packages come from wherever npm already looks. */
  serve(project: Project): Project;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** An empty Verdaccio on loopback, with no registry behind it. */
export async function startRegistry(folder: string): Promise<Registry> {
  const home = Project.empty(folder);
  home.npm('install', verdaccio);
  const host = `127.0.0.1:${await freePort()}`;
  const address = `http://${host}/`;
  const config = {
    storage: './storage',
    listen: host,
    web: { enable: false },
    auth: { htpasswd: { file: './users' } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  home.write('config.yaml', JSON.stringify(config));
  const server = spawn(home.path('node_modules/.bin/verdaccio'), ['--config', 'config.yaml'], {
    cwd: folder,
    stdio: 'inherit',
  });
  const answers = (): Promise<boolean> =>
    fetch(`${address}-/ping`).then(
      ({ ok }) => ok,
      () => false,
    );
  for (let waited = 0; !(await answers()); waited++) {
    if (server.exitCode !== null || waited === 120) {
      server.kill();
      throw new Error('Verdaccio did not start.');
    }
    await sleep(1000);
  }
  return {
    serve(project) {
      const keys = ['@econblocks', outsideScope].map((scope) => `${scope}:registry`);
      const lines = [...keys.map((key) => `${key}=${address}`), `//${host}/:_authToken=anyone`];
      project.append('.npmrc', `\n${lines.join('\n')}\n`);
      // A setting that outranks the file must not send a trial release to a real registry.
      for (const key of keys) equal(project.npm('config', 'get', key).trim(), address);
      return project;
    },
    stop: () => void server.kill(),
  };
}
