import { SaxesParser } from 'saxes';
import { InputError } from '../../project/input-error.ts';
import type { Progress } from '../file.ts';
import { decodeDeclared } from '../text/declared.ts';

/** Names of elements have no namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  line: number;
}

export interface XmlOptions {
  /** Sees each element as it closes. Return true to keep it out of the tree, which spares memory. */
  take?: (element: XmlElement, parent: XmlElement) => boolean;
  progress?: Progress;
}

const MOST_DEPTH = 100;
const MOST_KEPT = 2_000_000;
const CHUNK = 1 << 20;

function decodeXml(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return decodeDeclared(bytes, /^\s*<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+)/i.exec(head)?.[1]);
}

/** The root of a well-formed document. Entities that it defines are refused, so nothing expands or is fetched. */
export function parseXml(bytes: Uint8Array, { take, progress }: XmlOptions = {}): XmlElement {
  const whole = decodeXml(bytes);
  const first = Math.max(0, whole.search(/\S/));
  const blankLines = whole.slice(0, first).split('\n').length - 1;
  const parser = new SaxesParser();
  const refuse = (problem: string, cure: string): never => {
    throw new InputError({ place: `line ${parser.line + blankLines}`, problem, cure });
  };
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '', line: 0 }];
  let kept = 0;
  const addText = (text: string): void => {
    const element = open.at(-1)!;
    if (element.text !== '' || /\S/.test(text)) element.text += text;
  };
  parser.on('error', ({ message }) =>
    refuse(
      `this is not sound XML (${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)})`,
      'The file may be damaged or cut short: export it again.',
    ),
  );
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) refuse('it defines XML entities', 'Export it without a DOCTYPE.');
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MOST_DEPTH) refuse(`elements are nested over ${MOST_DEPTH} deep`, 'Export it again.');
    const line = parser.line + blankLines;
    open.push({ name: name.slice(name.indexOf(':') + 1), attributes, children: [], text: '', line });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const [element, parent] = [open.pop()!, open.at(-1)!];
    if (open.length > 1 && take?.(element, parent)) kept -= element.children.length;
    else if (++kept <= MOST_KEPT) parent.children.push(element);
    else refuse(`it has more than ${MOST_KEPT} elements`, 'Cut it down to the area round the crossing.');
  });
  for (let at = first; at < whole.length; at += CHUNK) {
    parser.write(whole.slice(at, at + CHUNK));
    progress?.(Math.min(1, (at + CHUNK) / whole.length));
  }
  parser.close();
  return open[0]!.children[0]!;
}

export const childNamed = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child) => child.name === name);

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** At any depth, in the order of the file. */
export const descendantsNamed = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.flatMap((child) => (child.name === name ? [child] : descendantsNamed(child, name)));
