// Compares each entry's declarations with its report in this folder, and refuses `any` in them.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { entries, packageFolder, root } from '../../scripts/packages.mjs';
import { isUpdating } from '../pins.mjs';

const FRESH_REPORTS = join(root, '.build', 'api');

function declarationsOf({ packageName, module }) {
  return join(packageFolder(packageName), 'dist', 'types', `${module}.d.ts`);
}

function reportNameOf({ id }) {
  return `${id.replace('/', '-')}.api.md`;
}

function configOf(entry) {
  const ignored = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(packageFolder(entry.packageName), 'package.json'),
    configObject: {
      projectFolder: packageFolder(entry.packageName),
      mainEntryPointFilePath: declarationsOf(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2022',
            lib: ['es2023'],
            module: 'nodenext',
            types: ['node'],
            skipLibCheck: true,
          },
          files: entries.map(declarationsOf),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: reportNameOf(entry),
        reportFolder: join(root, 'checks', 'api'),
        reportTempFolder: FRESH_REPORTS,
        includeForgottenExports: true, // An exported class shows its users the members of its unexported bases.
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: ignored,
        tsdocMessageReporting: ignored,
      },
    },
  });
}

function linesWithAny(report) {
  const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'));
  const file = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest);
  const lines = code.split('\n');
  const found = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(lines[file.getLineAndCharacterOfPosition(node.end).line]);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

const compilerState = CompilerState.create(configOf(entries[0]));

for (const entry of entries) {
  const name = reportNameOf(entry);
  const problems = [];
  const { apiReportChanged } = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: isUpdating,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error') problems.push(message.formatMessageWithLocation(root));
    },
  });

  test(`${entry.specifier} matches its report`, () => {
    assert.deepEqual(problems, []);
    assert.ok(
      isUpdating || !apiReportChanged,
      `.build/api/${name} differs from checks/api/${name}. If intended, run: npm run update:api`,
    );
  });

  test(`${entry.specifier} has no any`, () => {
    assert.deepEqual(linesWithAny(readFileSync(join(FRESH_REPORTS, name), 'utf8')), []);
  });
}
