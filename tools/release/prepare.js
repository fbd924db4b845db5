// npm's `prepare` script. It has work to do only while npm installs this repository from a git URL,
// which is when npm sets this variable. It is JavaScript because jiti may not be installed otherwise.
import { execSync } from 'node:child_process';
import { env } from 'node:process';

if (env._PACOTE_NO_PREPARE_) {
  execSync('npm run build && jiti tools/release/prepare-git-install.ts', { stdio: 'inherit' });
}
