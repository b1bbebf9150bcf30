// Writes the JSON Schema of the project file, for editors.
import { mkdirSync, writeFileSync } from 'node:fs';
import * as z from 'zod';
import { projectSchema } from '../src/project/schema/project.ts';

const schema = {
  title: 'Levelcross project',
  ...z.toJSONSchema(projectSchema, { target: 'draft-7', io: 'input' }),
};
mkdirSync('dist', { recursive: true });
writeFileSync('dist/project.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
