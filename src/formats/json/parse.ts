import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../../project/input-error.ts';

const MOST_DEPTH = 64;

const SYNTAX: Record<string, [problem: string, cure: string]> = {
  CommaExpected: ['a comma is missing before this', 'Add it.'],
  ColonExpected: ['a colon is missing before this', 'Add it.'],
  PropertyNameExpected: [
    'a key should come here',
    'Put keys in double quotes, and remove any comma before a closing brace.',
  ],
  ValueExpected: ['a value should come here', 'Add it, or remove the comma before it.'],
  CloseBraceExpected: ['a closing brace is missing', 'Add it. The file may have been cut short.'],
  CloseBracketExpected: ['a closing bracket is missing', 'Add it. The file may have been cut short.'],
  InvalidCommentToken: ['JSON has no comments', 'Remove it.'],
  EndOfFileExpected: ['there is more text after the end', 'Remove it, or check the braces above.'],
};

/** Parses JSON, and names the line of any fault. A repeated key is a fault: `JSON.parse` would drop the first. */
export function parseJson(text: string): unknown {
  if (text.trim() === '')
    throw new InputError({ problem: 'the file is empty', cure: 'Choose another file.' });
  const refuse = (line: number, column: number, [problem, cure]: [string, string]): never => {
    throw new InputError({ place: `line ${line + 1}, column ${column + 1}`, problem, cure });
  };
  const open: Set<string>[] = [];
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > MOST_DEPTH)
      refuse(line, column, [`it is nested more than ${MOST_DEPTH} deep`, 'Check the brackets.']);
  };
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open.at(-1)!;
        if (keys.has(key))
          refuse(line, column, [
            `the key "${key.slice(0, 60)}" is given twice`,
            'Merge the two, or remove one.',
          ]);
        keys.add(key);
      },
      onError(code, _offset, _length, line, column) {
        refuse(
          line,
          column,
          SYNTAX[printParseErrorCode(code)] ?? [
            'this is not valid JSON',
            'Use straight double quotes for text, and a point for decimals.',
          ],
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
