import { expect, test } from 'vitest';
import { RULES } from '../../src/rules/index.ts';
import { RULE_GROUPS } from '../../src/rules/rule.ts';

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function table(group) {
  const rows = RULES.filter((rule) => rule.group === group).map(({ id, summary, clauses }) =>
    row([`\`${id}\``, summary, clauses.gb ?? 'none', clauses.ie ?? 'none']),
  );
  return [
    `## ${group}`,
    '',
    '| Rule | What is checked | Great Britain | Ireland |',
    '|---|---|---|---|',
    ...rows,
  ].join('\n');
}

test('the rule index lists the rules as they are; `npm run docs:rules` writes it again', async () => {
  const intro =
    '# Rule index\n\nGenerated from the rules by `npm run docs:rules`. A rule that does not apply to a type gives no finding.';
  await expect(`${[intro, ...RULE_GROUPS.map(table)].join('\n\n')}\n`).toMatchFileSnapshot(
    '../../docs/rules.md',
  );
});

test('each rule has an id of its own', () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});
