// Writes the API reference to docs/reference, and fails on a warning, such as a link that leads nowhere.
import { join } from 'node:path';
import { Application, Converter } from 'typedoc';
import { entries, packageFolder, root } from './packages.mjs';

const sourceOf = ({ packageName, module }) => join(packageFolder(packageName), 'src', `${module}.ts`);

const app = await Application.bootstrap({
  name: 'rich-collections',
  entryPoints: entries.map(sourceOf),
  tsconfig: join(root, 'tsconfig.json'),
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  skipErrorChecking: true, // `npm run typecheck` does that.
  validation: { notExported: false }, // Base classes and helper types are unexported on purpose.
});

// Modules would be named after their folders, not after what users import.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.children) {
    module.name = entries.find(
      (entry) => `${entry.packageName}/src/${entry.module}` === `${module.name}/index`,
    ).specifier;
  }
});

const project = await app.convert();
app.validate(project);
await app.generateDocs(project, join(root, 'docs', 'reference'));
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
