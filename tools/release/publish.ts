// Publishes each package whose version npm's registry lacks. After a failure it can be run again.
import { spawnSync } from 'node:child_process';
import { publishedPackages, root, type Package } from './packages.js';
import { inScratchFolder } from './shell.js';
import { writeTarballs } from './tarballs.js';

function isPublished({ name, version }: Package): boolean {
  const asked = ['view', `${name}@${version}`, 'version', '--json'];
  const { status, stdout, stderr } = spawnSync('npm', asked, { cwd: root, encoding: 'utf8' });
  if (status === 0) return stdout.includes(version);
  if (stdout.includes('E404')) return false;
  throw new Error(`The registry did not say whether it has ${name} ${version}:\n${stderr}`);
}

const fresh = publishedPackages().filter((one) => !isPublished(one));
if (fresh.length === 0) console.log('The registry has every version.');
else {
  await inScratchFolder(async (folder) => {
    for (const { name, path } of await writeTarballs(folder, fresh)) {
      const args = ['publish', path, '--access', 'public', '--loglevel', 'warn'];
      const { status } = spawnSync('npm', args, { cwd: root, stdio: 'inherit' });
      if (status !== 0) throw new Error(`${name} was not published.`);
    }
  });
}
