// Rewrites each package's API report, or with --check fails if one is outdated.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, publishedPackages, root, type Package } from './packages.js';
import { inScratchFolder } from './shell.js';

const entries = publishedPackages().flatMap((one) =>
  entryPoints(one).map(({ subpath, types }) => ({
    one,
    types,
    report: join(one.folder, 'api', `${subpath === '.' ? 'index' : subpath.slice(2)}.api.md`),
  })),
);

function configFor({ folder }: Package, types: string, scratch: string): ExtractorConfig {
  const compilerOptions = { target: 'ES2023', module: 'NodeNext', strict: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'current',
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  });
}

/** Drops remarks, and sorts the words of inferred enums, whose order depends on what tsc checked first. */
function steady(report: string): string {
  return report
    .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, '')
    .replace(/"[^"\n]*"( \| "[^"\n]*")+/g, (union) => union.split(' | ').sort().join(' | '))
    .replace(/(^ *"?([\w-]+)"?: "\2";\n)+/gm, (members) => members.split(/^/m).sort().join(''));
}

await inScratchFolder(async (scratch) => {
  const configs = entries.map(({ one, types }) => configFor(one, types, scratch));
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entries.map(({ types }) => types),
  });
  for (const [at, { report }] of entries.entries()) {
    Extractor.invoke(configs[at], {
      compilerState,
      messageCallback: (message) => (message.handled = true),
    });
    const current = steady(readFileSync(join(scratch, 'current.api.md'), 'utf8'));
    if (existsSync(report) && readFileSync(report, 'utf8') === current) continue;
    if (process.argv.includes('--check')) {
      console.error(`${relative(root, report)}: the package's exports differ from this report.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(report), { recursive: true });
      writeFileSync(report, current);
      console.log(`Wrote ${relative(root, report)}`);
    }
  }
});
if (process.exitCode) console.error('If that is meant, run `npm run api` and `npx changeset`.');
