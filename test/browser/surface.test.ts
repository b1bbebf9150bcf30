import { expect, test } from 'vitest';
import { builtApp, expectAccessible, openProject, savedProject } from '../support/browser.ts';
import { fixture } from '../support/paths.ts';
import { BUSY, roadProfile, trackProfile } from '../support/roads.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();

async function opened(options) {
  const page = await app.open();
  await openProject(page, straightProject(options));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const section = () => page.getByRole('img', { name: /^Long section/ }).getAttribute('aria-label');
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  const pick = async (path) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a file…').click()]);
    await chooser.setFiles(path);
  };
  return { page, button, section, type, pick };
}

test('a profile is dragged, typed, undone and fitted in the long section', async () => {
  const profile = roadProfile([-100, 10], [-20, 10], [0, 10], [20, 10], [100, 10]);
  const { page, button, section, type } = await opened({
    road: { profile },
    track: { profile: trackProfile() },
    traffic: BUSY,
  });
  const levels = async () => (await savedProject(page)).road.profile.map(({ level }) => level);
  const point = page.getByRole('button', { name: /^Point 2:/ });
  const drag = async () => {
    await point.hover();
    const { x, y, width, height } = await point.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 - 15, { steps: 3 });
  };

  await drag();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await levels()).toEqual([10, 10, 10, 10, 10]);
  await drag();
  await page.mouse.up();
  expect((await levels())[1]).toBeGreaterThan(10.02);
  await page.keyboard.press('ControlOrMeta+z');
  await point.press('Shift+ArrowDown');
  expect(await levels()).toEqual([10, 9.99, 10, 10, 10]);

  await button('Points').click();
  await type('Level of point 2', '9.6');
  await type('Grade after point 3', '-1 in 50');
  await expect.poll(levels).toEqual([10, 9.6, 10, 9.6, 10]);
  await type('Curve length at point 3', '60');
  await page.getByText(/too long for the grade/).waitFor();
  await page.keyboard.press('Escape');
  // Two 2% slopes: 0.04 x 15.3 / 4.
  expect(await section()).toContain('153 mm over 15.3 m');
  await expectAccessible(page);

  await button('Fit profile…').click();
  await button('Use this profile').click();
  await expect.poll(async () => Number(/(\d+) mm/.exec(await section())[1])).toBeLessThanOrEqual(75);
});

test('a road with no levels takes a survey, and a track takes a profile and cant', async () => {
  const { page, button, section, type, pick } = await opened({});
  await page.getByText('Road has no levels yet').waitFor();
  await button('Attach a level survey…').click();
  await pick(fixture('humped-survey.csv'));
  await button('Match the levels at the rails').waitFor();
  await expectAccessible(page);
  await button('Attach').click();
  expect(await section()).toMatch(/The worst hog is \d{3} mm/);

  await page.getByLabel('Long section of').selectOption('Up');
  await button('Start a level profile').click();
  await button('Cant').click();
  await type('Cant', '80');
  const saved = await savedProject(page);
  expect(saved.tracks[0]).toMatchObject({ cant: 0.08, profile: [{ chainage: 0 }, { chainage: 3000 }] });
  expect(saved.survey.file).toBe('humped-survey.csv');
});

test('a census gives the traffic, and the types are compared', async () => {
  const { page, button, pick } = await opened({ traffic: { vehiclesPerDay: 1 } });
  await page.getByRole('tab', { name: 'Traffic' }).click();
  await button('Load a census…').click();
  await page.getByLabel('Census rows').fill('Time,Cars\n06:00,1O\n07:00,4');
  await page.getByText(/row 2, column B: "1O" is not a count/).waitFor();
  await pick(fixture('made-up-census.csv'));
  await button('Use this census').click();
  // 1,746 vehicles and 44 trains: a moment just under 80,000.
  await page.getByRole('row', { name: 'Profile category 2' }).waitFor();
  await page.getByRole('row', { name: 'Strike-in distance, Up 724.2 m' }).waitFor();
  await expectAccessible(page);

  await button('Compare crossing types…').click();
  expect(await page.getByRole('row', { name: /^ABCL/ }).textContent()).toMatch(/Not allowed.*at most 55 mph/);
  await expectAccessible(page);
  await button('Use MCB-OD').click();
  await page.getByRole('img', { name: /Exit barriers lower: from 16 s/ }).waitFor();
});
