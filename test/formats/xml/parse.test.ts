import { expect, test } from 'vitest';
import { parseXml } from '../../../src/formats/xml/parse.ts';

const parse = (text) => parseXml(Buffer.from(text));

test.each([
  ['UTF-8', Buffer.from('<a n="Tŷ é"/>'), 'Tŷ é'],
  [
    'a marked UTF-8 that claims to be Latin-1',
    Buffer.from('\ufeff<?xml version="1.0" encoding="ISO-8859-1"?><a n="é"/>'),
    'é',
  ],
  ['UTF-16 with no mark', Buffer.from('<a n="Tŷ"/>', 'utf16le'), 'Tŷ'],
  ['undeclared Latin-1', Buffer.from('<a n="é"/>', 'latin1'), 'é'],
  [
    'declared Latin-2',
    Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?><a n="\xb3"/>', 'latin1'),
    'ł',
  ],
])('reads %s', (_, bytes, name) => expect(parseXml(bytes).attributes.n).toBe(name));

test('drops prefixes, and reads escapes and CDATA', () => {
  const [child] = parse('\n<?xml version="1.0"?>\n<x:a><x:b>1 &amp; <![CDATA[<2>]]></x:b></x:a>').children;
  expect(child).toMatchObject({ name: 'b', text: '1 & <2>', line: 3 });
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>', /defines XML entities/],
  ['<a>&b;</a>', /undefined entity/],
  ['<a>\n<b>', /line 2: this is not sound XML/],
  ['<a>'.repeat(101), /nested over 100 deep/],
  ['', /not sound XML/],
])('refuses unsound XML %#', (text, message) => expect(() => parse(text)).toThrow(message));
