import readWorkbook from 'read-excel-file/node';
import { beforeAll, describe, expect, it, onTestFailed } from 'vitest';
import { createScenario, expectAccessible, finishedRun, useDashboard } from './support/dashboard.js';
import { card, figuresOf, rowsOf, savedBy, savedFromMenu, textOfReport } from './support/reading.js';
import { belt, DRAWN_ERRORS, HYBRID, ONE_MISSING_PART } from './support/worked-plants.js';

const dashboard = useDashboard();
let planner;
let workedRun;

const runOf = async (scenario) => finishedRun(planner, await createScenario(planner, scenario));
const textOf = (locator) => expect.poll(() => locator.textContent());
const headlineOf = (page) => textOf(card(page, 'The answer').getByRole('heading'));
const runIdOf = (page) => new URL(page.url()).searchParams.get('id');

async function startRun(scenario) {
  const id = await createScenario(planner, scenario);
  const { startRun } = await planner.graphql('mutation ($id: ID!) { startRun(scenarioId: $id) { id } }', {
    id,
  });
  return startRun.id;
}

beforeAll(async () => {
  planner = await dashboard.signUp();
  workedRun = await runOf(ONE_MISSING_PART);
});

describe('the results of a run', () => {
  it('lead with the answer, for the level that is picked', async () => {
    const page = await dashboard.open(`/run?id=${workedRun}`, planner);
    await headlineOf(page).toBe('Band saves 40.0%');
    await textOf(card(page, 'The answer')).toMatch(/Line.*27\.7 cars\/h.*Band.*46\.2 cars\/h/);
    expect(await figuresOf(card(page, 'Error delay by error level'))).toEqual([
      ['Line', '0', '0.0'],
      ['Line', '1', '18.2'],
      ['Band', '0', '0.0'],
      ['Band', '1', '30.0'],
    ]);
    await expectAccessible(page);

    await card(page, 'Throughput by error level').getByRole('application').focus();
    await textOf(card(page, 'Throughput by error level').getByRole('status')).toMatch(
      /32\.7 cars\/h.*60\.0 cars\/h/,
    );

    await page.getByRole('radio', { name: '0', exact: true }).click();
    await headlineOf(page).toBe('Band saves 45.5%');
    await page.reload();
    await headlineOf(page).toBe('Band saves 45.5%');
  });

  it('say where the time went', async () => {
    const page = await dashboard.open(`/run?id=${workedRun}&tab=why`, planner);
    expect(await figuresOf(card(page, 'Where the saving comes from'))).toContainEqual([
      'Band',
      '1',
      '40.0',
      '45.5',
      '−5.5',
    ]);
    // 200 s of 1,300; and 1,200 s of work in 2 × 780.
    await card(page, 'Where the belt’s time went').getByText('15.4% waiting').waitFor();
    await card(page, 'Where the agents’ time went').getByText('76.9% at work').waitFor();
    await textOf(card(page, 'Which errors held the belt')).toContain('Missing part200.0 s');

    // Every car finishes at the end of the band's 12 m, so that is where the one column ends.
    const finishes = card(page, 'Where cars finish');
    const column = await finishes.locator('.recharts-bar-rectangle path').last().boundingBox();
    const [start, ten] = await Promise.all(
      ['0', '10'].map((metres) =>
        finishes.locator('.recharts-xAxis-tick-labels').getByText(metres, { exact: true }).boundingBox(),
      ),
    );
    const middleOf = ({ x, width }) => x + width / 2;
    expect(
      (10 * (column.x + column.width - middleOf(start))) / (middleOf(ten) - middleOf(start)),
    ).toBeCloseTo(12, 0);
    await expectAccessible(page);
  });

  it('warn of a baseline that overruns its cycle', async () => {
    const [line, band] = ONE_MISSING_PART.designs;
    const id = await runOf({ ...ONE_MISSING_PART, designs: [{ ...line, bands: [belt(50)] }, band] });
    const page = await dashboard.open(`/run?id=${id}`, planner);
    await textOf(card(page, 'The answer')).toMatch(/overruns its cycle.*by 20\.0%/);
  });

  it('show how the bands of a hybrid plant hold each other up', async () => {
    const page = await dashboard.open(`/run?id=${await runOf(HYBRID)}&tab=bands`, planner);
    // Cars in progress: (600 on the belt + 700 in the buffer + 800 on the band) ÷ 800 s.
    expect(await rowsOf(card(page, 'Bottlenecks'))).toEqual([['Hybrid', 'Final', '34.0', '36.0', '2.6']]);
    expect(await figuresOf(card(page, 'Hybrid'))).toEqual([
      ['Hybrid', 'Trim', 'conventional', '45.0', '30.0', '0.0', '25.0', '0.8', 'no'],
      ['Hybrid', 'Final', 'flexible', '100.0', '0.0', '0.0', '0.0', '1.0', 'yes'],
    ]);
    const levels = (await figuresOf(card(page, 'Buffer before Final'))).map((row) => row.at(-1));
    expect(levels).toEqual([...Array(42).fill('1.0'), ...Array(6).fill('0.0')]);
    await expectAccessible(page);
  });

  it('are not shown to another team', async () => {
    const page = await dashboard.open(`/run?id=${workedRun}`, await dashboard.signUp());
    await page.getByText('This run is not here').waitFor();
  });
});

describe('an export', () => {
  it('keeps figures exact, and names as text', async () => {
    const [line, band] = ONE_MISSING_PART.designs;
    const designs = [
      { ...line, name: '=1+1' },
      { ...band, name: '<b>Band</b>' },
    ];
    const page = await dashboard.open(`/run?id=${await runOf({ ...ONE_MISSING_PART, designs })}`, planner);
    await headlineOf(page).toBe('<b>Band</b> saves 40.0%');

    const chart = card(page, 'Throughput by error level');
    const chartMenu = chart.getByRole('button', { name: 'Save', exact: true });
    expect(String((await savedFromMenu(chartMenu, 'Save as CSV')).bytes)).toContain(
      "\r\n'=1+1,1,27.6923076923,",
    );
    const footprint = await savedBy(page.getByRole('button', { name: /^Save Area and agents/ }));
    expect(String(footprint.bytes)).toContain('\r\n<b>Band</b>,2,0,3,');

    const picture = await savedFromMenu(chartMenu, 'Save as image');
    expect(picture.name).toBe('throughput-by-error-level.png');
    const colours = await chart
      .locator('.recharts-line-curve')
      .evaluateAll((lines) => lines.map((line) => getComputedStyle(line).stroke));
    const pixels = await page.evaluate(countPixels, { png: [...picture.bytes], colours });
    // A line 4 pixels thick across the chart; the legend's swatch alone has a few hundred.
    expect(pixels.map((count) => count > 2_000)).toEqual([true, true]);

    const menu = page.getByRole('button', { name: 'Export' });
    const report = await savedFromMenu(menu, 'One-page report');
    expect(await textOfReport(page, report.bytes)).toContain(
      '<b>Band</b> makes 10 cars in 40.0% less time than =1+1',
    );
    const sheets = await readWorkbook((await savedFromMenu(menu, 'Excel workbook')).bytes);
    expect(sheets.flatMap(({ data }) => data)).toContainEqual(expect.arrayContaining(['=1+1', 1300]));
    expect(String((await savedFromMenu(menu, 'CSV file')).bytes)).toContain("\r\n'=1+1,1,1,1300,");
  });

  async function countPixels({ png, colours }) {
    const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = colours.map(() => 0);
    for (let at = 0; at < data.length; at += 4) {
      const index = colours.indexOf(`rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})`);
      if (index >= 0) counts[index]++;
    }
    return counts;
  }
});

describe('what if', () => {
  const settled = (page) => card(page, 'The estimate').and(page.locator('[aria-busy=false]'));

  it('follows a slider, and says why a design cannot run', async () => {
    const page = await dashboard.open(`/run?id=${workedRun}&tab=what-if&level=0`, planner);
    await textOf(settled(page)).toContain('60.0 cars/h');
    // Three agents take ten cars in four waves of 120 s.
    await page.getByRole('slider', { name: 'Agents' }).press('ArrowRight');
    await textOf(settled(page)).toContain('75.0 cars/h+15.0 cars/h');
    await expectAccessible(page);

    await page.getByRole('textbox', { name: 'Crew' }).fill('4');
    await textOf(settled(page)).toMatch(/cannot run.*Crew: a crew of 4/);
    await page.getByRole('textbox', { name: 'Speed' }).fill('0');
    await textOf(settled(page)).toContain('Speed: must be more than 0, not 0.');
    expect(await page.getByRole('button', { name: 'Keep this' }).isDisabled()).toBe(true);

    // Eleven moves of 90 s.
    await page.getByLabel('Start from').selectOption('line');
    await page.getByRole('slider', { name: 'Cycle time' }).fill('90');
    await textOf(settled(page)).toContain('in 10.0% less time than Line');
  });

  it('gives the server’s figures for the same seed', async () => {
    const page = await dashboard.open(`/run?id=${await runOf(DRAWN_ERRORS)}&tab=what-if`, planner);
    await page.getByRole('slider', { name: 'Error level' }).fill('2');
    await page.getByRole('textbox', { name: 'Length' }).fill('14.5');
    await page.getByRole('slider', { name: 'Agents' }).fill('3');
    await textOf(settled(page)).toMatch(/At error level 2, What-if design.*12 of 12 replications, seed 7/);
    const chart = card(page, 'Throughput in each replication');
    const throughputsOf = async (design) => {
      const { bytes } = await savedFromMenu(
        chart.getByRole('button', { name: 'Save', exact: true }),
        'Save as CSV',
      );
      const lines = String(bytes)
        .split('\r\n')
        .filter((line) => line.startsWith(design));
      return lines.map((line) => Number(line.split(',')[2]));
    };
    await expect
      .poll(async () => (await figuresShown(chart)) === (await figuresShown(settled(page))))
      .toBe(true);
    const inBrowser = await throughputsOf('What-if design');

    const firstRun = runIdOf(page);
    await page.getByRole('button', { name: 'Keep this' }).click();
    await page.getByRole('button', { name: 'Add the design' }).click();
    await page.getByRole('button', { name: 'Run it' }).click();
    await expect.poll(() => runIdOf(page)).not.toBe(firstRun);
    const query =
      'query ($id: ID!) { run(id: $id) { state result { results { design errorLevel throughput { values } } } } }';
    const kept = async () => (await planner.graphql(query, { id: runIdOf(page) })).run;
    await expect.poll(async () => (await kept()).state).toBe('DONE');
    const { throughput } = (await kept()).result.results.find(
      (cell) => cell.design === 'what-if' && cell.errorLevel === 2,
    );

    expect(new Set(inBrowser).size).toBe(12);
    expect(inBrowser).toEqual(throughput.values.map((value) => Number(value.toPrecision(12))));
    await headlineOf(page).toContain('Band (length 14.5 m, agents 3) saves');
  });

  /** The last throughput with an interval, which is the what-if's. */
  const figuresShown = async (scope) => (await scope.textContent()).match(/[\d.]+ ± [\d.]+ cars\/h/g)?.at(-1);
});

describe('a live run', () => {
  const doneOf = async (page) =>
    Number((await card(page, 'Progress').textContent()).match(/%([\d,]+) of/)?.[1].replaceAll(',', '') ?? 0);

  it('looks the same to two people, survives a reload, and keeps its results when cancelled', async () => {
    const teammate = await dashboard.signUp({ invitedBy: planner, role: 'VIEWER' });
    // Far more than any machine finishes while this test lasts.
    const id = await startRun({
      ...DRAWN_ERRORS,
      cars: { count: 2_000 },
      experiment: { replications: 10_000, errorLevels: [0, 1] },
    });
    onTestFailed(() => planner.graphql('mutation ($id: ID!) { cancelRun(id: $id) { id } }', { id }));
    const [mine, theirs] = await Promise.all(
      [planner, teammate].map((person) => dashboard.open(`/run?id=${id}`, person)),
    );

    await expect.poll(() => doneOf(theirs)).toBeGreaterThan(0);
    const before = await doneOf(theirs);
    await mine.reload();
    for (const page of [mine, theirs]) {
      await expect.poll(() => doneOf(page)).toBeGreaterThan(before);
      await textOf(card(page, 'Progress')).toMatch(/of 40,000 replications.* left/);
      await textOf(card(page, 'The answer')).toContain('of 10,000 replications so far');
      await expect
        .poll(() => card(page, 'Throughput by error level').locator('.recharts-line-curve').count())
        .toBe(2);
    }
    expect(await theirs.getByRole('button', { name: /Cancel|Repeat/ }).count()).toBe(0);

    await mine.getByRole('button', { name: 'Cancel' }).click();
    for (const page of [mine, theirs]) await page.getByText('This run was cancelled').waitFor();
    const { run } = await planner.graphql('query ($id: ID!) { run(id: $id) { progress { done } } }', { id });
    await theirs.getByText(`the ${run.progress.done.toLocaleString('en')} of 40,000 replications`).waitFor();
    // Each page draws its answer after its notice, so both are read anew until they agree.
    const answers = () => Promise.all([mine, theirs].map((page) => card(page, 'The answer').textContent()));
    await expect.poll(async () => new Set(await answers()).size).toBe(1);
  });

  it('can be repeated with its seed, or sampled anew', async () => {
    const page = await dashboard.open(`/run?id=${workedRun}`, planner);
    await page.getByRole('button', { name: 'Repeat' }).click();
    await expect.poll(() => runIdOf(page)).not.toBe(workedRun);
    await headlineOf(page).toBe('Band saves 40.0%');
    await page.getByText('Seed 7 ').waitFor();
    await page.getByRole('button', { name: 'New sample' }).click();
    await page.getByText(/Seed (?!7 )\d+ /).waitFor();
  });

  it('waits for a worker, and carries on after a lost connection', async () => {
    dashboard.allowErrors(/WebSocket/, /ERR_CONNECTION/);
    await dashboard.server.restart('--no-worker');
    const page = await dashboard.open(`/run?id=${await startRun(ONE_MISSING_PART)}`, planner);
    await textOf(card(page, 'Progress')).toContain('Waiting for a worker0 of 8 replications');
    await expectAccessible(page);

    await dashboard.server.restart();
    await card(page, 'Progress').waitFor({ state: 'detached' });
    await headlineOf(page).toBe('Band saves 40.0%');
    expect(await figuresOf(card(page, 'Saving by error level'))).toEqual([
      ['Band', '0', '45.5'],
      ['Band', '1', '40.0'],
    ]);
  });
});
