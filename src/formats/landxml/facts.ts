import * as z from 'zod';
import { projectSchema } from '../../project/schema/project.ts';
import { nonNegative, positive, speed } from '../../project/schema/values.ts';
import type { CentreLine, Imported } from '../import/imported.ts';
import { childrenNamed, type XmlElement } from '../xml/parse.ts';

/** LandXML has no place for a crossing's type or a road's width, so our files keep them in a `Feature`. */
export const FEATURE_CODE = 'Levelcross';

const propertiesOf = (element: XmlElement | undefined): [label: string, value: string][] =>
  childrenNamed(element, 'Feature')
    .filter(({ attributes }) => attributes.code === FEATURE_CODE)
    .flatMap((feature) => childrenNamed(feature, 'Property'))
    .map(({ attributes: { label = '', value = '' } }) => [label, value]);

const numeric = (schema: z.ZodNumber): z.ZodType<number> => z.string().min(1).transform(Number).pipe(schema);

const routeSchema = z
  .object({
    role: z.enum(['road', 'track']),
    speed,
    width: numeric(positive(50)),
    leftFootway: numeric(nonNegative(20)),
    rightFootway: numeric(nonNegative(20)),
  })
  .partial();

export function routeFacts(
  alignment: XmlElement,
): Pick<CentreLine, 'speed' | 'width' | 'footways'> & { role?: 'road' | 'track' } {
  const stated = routeSchema.safeParse(Object.fromEntries(propertiesOf(alignment))).data ?? {};
  const { leftFootway: left = 0, rightFootway: right = 0, ...facts } = stated;
  return left + right > 0 ? { ...facts, footways: { left, right } } : facts;
}

const { name, type, standard } = projectSchema.shape;
const siteSchema = z.object({ name, type, standard, gauge: numeric(z.number().min(0.2).max(3)) }).partial();

export function siteFacts(project: XmlElement | undefined): Imported['facts'] {
  const properties = propertiesOf(project);
  const all = (wanted: string): string[] =>
    properties.filter(([label]) => label === wanted).map(([, value]) => value.slice(0, 10_000));
  const [credit] = all('credit');
  const source = {
    ...(all('approximate').length > 0 && { approximate: true }),
    ...(credit && { credit }),
    assumed: all('assumed'),
  };
  return { ...siteSchema.safeParse(Object.fromEntries(properties)).data, source };
}
