import { describe, expect, test } from 'vitest';
import { isRailCode } from '../../../src/formats/survey/names.ts';
import { readSurvey } from '../../../src/formats/survey/read.ts';
import { apex, fileOf, steps, workbook } from '../../survey/roads.ts';

const level = apex();
const CHAINAGES = steps(0, 100);
const code = (x) => (x === 49 || x === 51 ? 'Rail' : '');
const z = (x, less = 0) => (level(x) - less).toFixed(3);
const comma = (text) => text.replace('.', ',');
const rows = (row, chainages = CHAINAGES) => chainages.map(row).join('\n');
const plain = (x) => `${x},${z(x)},${code(x)}`;
const HEAD = 'Chainage,Level,Code';
const PLAIN = `${HEAD}\n${rows(plain)}`;
const read = (content, options) => readSurvey(fileOf(content), options);

function expectApex(line, { less = 0, from = 0, rails = true } = {}) {
  expect([...line.chainages]).toEqual(CHAINAGES.map((x) => expect.closeTo(x + from, 4)));
  expect([...line.levels]).toEqual(CHAINAGES.map((x) => expect.closeTo(level(x) - less, 4)));
  expect(line.rails).toEqual(rails ? [expect.closeTo(49 + from, 4), expect.closeTo(51 + from, 4)] : []);
}

describe('one line, as people save it', () => {
  test.each([
    ['plain', PLAIN],
    [
      'UTF-16 with tabs',
      Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['Windows-1252', Buffer.from(`Croes Môn\n${PLAIN}`, 'latin1')],
    [
      'semicolons and decimal commas',
      `Chainage;Level;Code\n${rows((x) => `${x};${comma(z(x))};${code(x)}`)}`,
    ],
    ['quoted decimal commas', `${HEAD}\n${rows((x) => `"${x}","${comma(z(x))}",${code(x)}`)}`],
    ['blanks', `Chainage (m) Level (m) Code\n${rows((x) => `${x} ${z(x)} ${code(x)}`)}`],
    ['blanks and decimal commas', rows((x) => `${x},0 ${comma(z(x))} ${code(x)}`)],
    [
      'a printed table',
      `Chainage   Level  Code\n-----------------------\n${rows((x) => `${String(x).padStart(8)}  ${z(x)}  ${code(x)}`)}`,
    ],
    [
      'titles, empty rows and footers',
      `Mill Lane\nDate,12/03/2025\nSpeed,70,Tracks,2\nBenchmark,41.2\n\n${HEAD}\n\n${rows((x) => plain(x) + (x % 9 ? '' : '\n,,'))}\nTotal,101\nMax,11.5\n12/03/2025\nSigned J Smith`,
    ],
    ['a header on each page', `${HEAD}\n${rows((x) => (x === 40 ? `Page 2\n${HEAD}\n` : '') + plain(x))}`],
    ['other names and order', `Pt,Remarks,R.L.,Ch.\n${rows((x) => `${x + 1},${code(x)},${z(x)},${x}`)}`],
    ['names that we do not know', `Strecke,Höhe,Bemerkung\n${rows(plain)}`],
    ['no header', rows(plain)],
    ['no header, levels first', rows((x) => `${z(x)},${x},${code(x)}`)],
    [
      'millimetres',
      `Chainage,Level (mm),Code\n${rows((x) => `${x},${Math.round(level(x) * 1000)},${code(x)}`)}`,
    ],
    [
      'millimetres with thousands',
      `Chainage,Level (mm),Code\n${rows((x) => `${x},"${comma(z(x))}",${code(x)}`)}`,
    ],
    ['a row of units', `${HEAD}\nm,mm,\n${rows((x) => `${x},${Math.round(level(x) * 1000)},${code(x)}`)}`],
    [
      'units in a title',
      `Levels in mm\n${HEAD}\n${rows((x) => `${x},${Math.round(level(x) * 1000)},${code(x)}`)}`,
    ],
    [
      'feet',
      `Chainage (ft),Elevation_ft,Code\n${rows((x) => `${x / 0.3048},${level(x) / 0.3048},${code(x)}`)}`,
    ],
    [
      'units in cells',
      `${HEAD}\n${rows((x) => `${x} m,${x % 2 ? `${z(x)}mAOD` : `${Math.round(level(x) * 1000)} mm`},${code(x)}`)}`,
    ],
    ['walked backwards', `${HEAD}\n${rows(plain, CHAINAGES.toReversed())}`],
    ['walked outward from the middle', `${HEAD}\n${rows(plain, [...steps(50, 100), ...steps(50, 0, -1)])}`],
    ['rails booked last', `${HEAD}\n${rows(plain, [...CHAINAGES.filter((x) => !code(x)), 49, 51])}`],
    ['sorted as text', `${HEAD}\n${rows(plain, CHAINAGES.toSorted())}`],
    ['another column of numbers', `${HEAD},Satellites\n${rows((x) => `${plain(x)},${30 + (x % 3)}`)}`],
    [
      'across the page',
      `Chainage,${CHAINAGES.join()}\nLevel,${CHAINAGES.map((x) => z(x)).join()}\nCode,${CHAINAGES.map(code).join()}`,
    ],
    [
      'a workbook',
      workbook({
        Notes: [['Mill & Co']],
        Levels: [
          ['Mill Lane'],
          [],
          ['', 'Chainage', 'Level', 'Code'],
          ...CHAINAGES.map((x) => ['', x, level(x), code(x)]),
        ],
      }),
    ],
  ])('%s', async (_, content) => {
    const { lines, findings } = await read(content);
    expect(lines).toHaveLength(1);
    expectApex(lines[0]);
    expect(findings).toEqual([]);
  });

  test('kilometres plus metres', async () => {
    const station = (x) =>
      `${12 + Math.floor((950 + x) / 1000)}+${String((950 + x) % 1000).padStart(3, '0')}.0`;
    expectApex((await read(`${HEAD}\n${rows((x) => `${station(x)},${z(x)},${code(x)}`)}`)).lines[0], {
      from: 12_950,
    });
  });

  test('stations in feet count hundreds', async () => {
    const { lines } = await read('Station (ft),Elev (ft)\n1+00,10\n1+50.5,11\n2+00,10');
    expect([...lines[0].chainages]).toEqual([30.48, 45.8724, 60.96]);
  });

  test('the user can correct columns, units and rails', async () => {
    const text = rows((x) => `${x + 1},${x},${Math.round(level(x) * 1000)}`);
    await expect(read(text)).rejects.toThrow(/more than one way.*--columns/);
    expectApex(
      (await read(text, { columns: ['ignore', 'chainage', 'level'], levelUnit: 'mm', rails: [51, 49] }))
        .lines[0],
    );
  });
});

describe('several lines', () => {
  const other = (x) => `${x},${z(x, 0.05)},${code(x)}`;
  test.each([
    [
      'side by side',
      `Chainage,Left,Right,Code\n${rows((x) => `${x},${z(x)},${z(x, 0.05)},${code(x)}`)}`,
      ['Left', 'Right'],
    ],
    [
      'with any names',
      `Chainage,Level,Turning in,Code\n${rows((x) => `${x},${z(x)},${z(x, 0.05)},${code(x)}`)}`,
      ['Level', 'Turning in'],
    ],
    ...['East', 'Four foot', 'Offset 1.8', 'Level before fill'].map((name) => [
      `one headed ${name}`,
      `Chainage,Level,${name},Code\n${rows((x) => `${x},${z(x)},${z(x, 0.05)},${code(x)}`)}`,
      ['Level', name],
    ]),
    [
      'headed by offsets',
      `Chainage,-1.8,1.8,Code\n${rows((x) => `${x},${z(x)},${z(x, 0.05)},${code(x)}`)}`,
      ['-1.8', '1.8'],
    ],
    [
      'each with its chainages',
      `Left,,,Right,,\n${HEAD},${HEAD}\n${rows((x) => `${plain(x)},${other(x)}`)}`,
      ['Left Level', 'Right Level'],
    ],
    ['one below another', `${PLAIN}\n${rows(other)}`, ['Line 1', 'Line 2']],
    ['out and back', `${PLAIN}\n${rows(other, CHAINAGES.toReversed())}`, ['Line 1', 'Line 2']],
    ['under captions', `Left\n${PLAIN}\n\nRight\n${HEAD}\n${rows(other)}`, ['Left', 'Right']],
    [
      'under captions, with one header',
      `${HEAD}\nLeft\n${rows(plain)}\nRight\n${rows(other)}`,
      ['Left', 'Right'],
    ],
    ['named in a column', `Line,${HEAD}\n${rows((x) => `A,${plain(x)}\nB,${other(x)}`)}`, ['A', 'B']],
    [
      'by offset',
      `Offset,${HEAD}\n${rows((x) => `-1.8,${plain(x)}\n1.8,${other(x)}`)}`,
      ['Offset -1.8 m', 'Offset 1.8 m'],
    ],
    [
      'a sheet each',
      workbook(
        Object.fromEntries(
          [
            ['Left', 0],
            ['Right', 0.05],
          ].map(([name, less]) => [
            name,
            [HEAD.split(','), ...CHAINAGES.map((x) => [x, level(x) - less, code(x)])],
          ]),
        ),
      ),
      ['Left', 'Right'],
    ],
  ])('%s', async (_, content, names) => {
    const { lines } = await read(content);
    expect(lines.map(({ name }) => name)).toEqual(names);
    expectApex(lines[0]);
    expectApex(lines[1], { less: 0.05 });
  });
});

describe('what cannot be read is refused, with its row', () => {
  const at20 = (row) => `${HEAD}\n${rows((x) => (x === 20 ? row : plain(x)))}`;
  test.each([
    [at20('20,1O.2,'), /site.csv, row 22, column B: "1O.2" is not a number/],
    [at20('2O,10.6,'), /row 22, column A: "2O"/],
    [at20('2O,1O.6,'), /row 22, column A/],
    [at20('20,,'), /row 22, column B: there is no level/],
    [at20(',10.6,'), /row 22, column A: there is no chainage/],
    [at20('twenty,10.6,'), /row 22, column A/],
    [at20('20;10.6'), /row 22/],
    [at20('20,10,600'), /row 22: a comma seems to be both/],
    [at20('20,#REF!,'), /row 22, column B/],
    [at20('20,-9999,'), /row 22, column B.*cannot be a level/],
    [at20('20,1e999,'), /row 22, column B/],
    [at20('20,10.6 furlongs,'), /row 22, column B/],
    [at20('19,10.6,'), /row 22: chainage 19 already has a different level, on row 21/],
    [at20('20,10.6,"kerb'), /row 22: a quotation mark/],
    [at20(',,Rail'), /row 22, column A/],
    [`${HEAD}\nO,10.000,\n${rows(plain, steps(1, 100))}`, /row 2, column A/],
    [`0,1O.000\n${rows(plain, steps(1, 100))}`, /row 1, column B/],
    [`${PLAIN}\n101,9.9x7`, /row 103, column B/],
    [`0,10.000\n${HEAD}\n${rows(plain, steps(1, 100))}`, /row 1: this looks like data/],
    [`Chainage,Level (mm)\n${rows((x) => `${x},${level(x).toFixed(2)}`)}`, /marked as mm.*look like metres/],
    [`Distance,Level\n${rows((x) => `${Math.abs(x - 50)},${z(x)}`)}`, /two lines or distances each side/],
    [`Chainage,Level\n1+00,10\n1+50,11\n2+00,10`, /hundreds or thousands/],
    [
      `Chainage Left Right\n${rows((x) => (x === 20 ? '20 10.6' : `${x} ${z(x)} ${z(x)}`))}`,
      /row 22: a cell is missing/,
    ],
    ['', /no rows of levels/],
    [HEAD, /fewer than two levels/],
    [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 0, 0]), /not text or an .xlsx/],
  ])('%#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test('rails that are off the survey', async () => {
    await expect(read(PLAIN, { rails: [500, 501] })).rejects.toThrow(/outside the levels/);
  });
});

test('levels in feet beside chainages with no unit are a doubt', async () => {
  const { findings } = await read(`Chainage,Level (ft)\n${rows((x) => `${x},${z(x)}`)}`);
  expect(findings).toMatchObject([{ status: 'review', message: expect.stringContaining('taken as metres') }]);
});

test('a column that could be levels on another datum is a doubt', async () => {
  const { findings } = await read(`Chainage,Level,Farm track\n${rows((x) => `${x},10,${z(x, -90)}`)}`);
  expect(findings).toMatchObject([{ status: 'review', message: expect.stringContaining('Farm track') }]);
});

test('rail codes', () => {
  expect(
    ['RAIL', 'rail 2', 'Up rail', 'RAIL1', 'Ｒａｉｌ', 'top of rail', 'TOR', 'R1', 'Running edge'].filter(
      (each) => !isRailCode(each),
    ),
  ).toEqual([]);
  expect(
    [
      'Guard rail',
      'Handrail',
      '2 m from rail',
      'Panel edge by rail',
      'Trailer',
      'R',
      'RL',
      'Railway boundary',
    ].filter(isRailCode),
  ).toEqual([]);
});
