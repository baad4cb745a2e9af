import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as report from '../src/index.js';
import { ONE_ERROR, simulate, withCompletions } from './support/runs.js';

const { tableToText, tableToCsv } = report;

describe('the tables of a run worked by hand', () => {
  const { run } = simulate();
  const body = (table) => tableToText(table).slice(1);

  it('give completion by level', () => {
    expect(tableToText(report.completionTable(run))).toEqual([
      ['Error level', 'Line (s)', 'Flex (s)', 'Saving (%)'],
      ['0', '400.0', '400.0', '0.0'],
      ['1', '530.0', '400.0', '24.5'],
    ]);
  });

  it("account for the belt's time", () => {
    expect(body(report.beltTable(run, 1))).toEqual([
      ['Line', '400.0', '0.0', '130.0', '0.0', '0.0', '530.0'],
    ]);
    expect(body(report.errorKindsTable(run, 1))).toEqual([['Line', 'Loose clip', '130.0', '100.0']]);
  });

  it('show one halt in 30 replications', () => {
    const halted = structuredClone(run);
    const { measures } = halted.results.find((cell) => cell.design === 'flex' && cell.errorLevel === 1);
    measures.bands[0].flexible.haltsForSpot = { count: 1 / 30, seconds: 60 / 30 };
    expect(body(report.haltsTable(halted, 1))[0].slice(3, 5)).toEqual(['0.03', '2.0']);
  });

  it("account for the agents' time and the spots", () => {
    // Of 3 × 400 agent-seconds, 3 × 65 are work and 400 + 200 + 200 are on a car.
    expect(body(report.agentTimeTable(run, 1))[0].slice(1, 8)).toEqual([
      '16.3',
      '0.0',
      '0.0',
      '0.0',
      '50.4',
      '0.0',
      '33.3',
    ]);
    expect(body(report.spotsTable(run, 1))).toEqual([
      ['Flex', 'P1', '1.0', '50.0'],
      ['Flex', 'P2', '0.0', '0.0'],
    ]);
  });

  it('give the footprint', () => {
    // 2 × 6.65 × 5 m², and (20 + 10 + 6.65) × 5 m².
    expect(body(report.footprintTable(run)).map((row) => row.slice(0, 6))).toEqual([
      ['Line', '2', '2', '0', '67', '20.4'],
      ['Flex', '3', '0', '2', '183', '27.0'],
    ]);
  });

  it('name the bottleneck of bands in series', () => {
    const belt = { layout: 'conventional', stations: 1 };
    const { run } = simulate({
      product: {
        tasks: [{ ...ONE_ERROR.product.tasks[0] }, { id: 'glass', duration: 25, station: 1, band: 2 }],
      },
      designs: [
        {
          id: 'plant',
          bands: [
            { ...belt, cycleTime: 100 },
            { ...belt, name: 'Final', cycleTime: 300, buffer: 5 },
          ],
        },
      ],
      experiment: { errorLevels: [0] },
    });
    // The second band waits 100 s for its first car, then works 900 s. Cars 2 and 3 wait 200 s and 400 s for it.
    expect(body(report.bandsTable(run, 0))[1]).toEqual([
      'plant',
      'Final',
      'conventional',
      '90.0',
      '0.0',
      '10.0',
      '0.0',
      '0.9',
      'yes',
    ]);
    expect(body(report.buffersTable(run, 0))).toEqual([['plant', 'Final', '0.6', '2.0']]);
  });

  it('keep each saving with its replication when some are missing', () => {
    const { run } = withCompletions({ line: [1000, 500], flex: [900, 400, 300] });
    const savings = body(report.replicationsTable(run)).map((row) => [row[0], row[2], row[5]]);
    expect(savings.slice(2)).toEqual([
      ['flex', '1', '10.0'],
      ['flex', '2', '20.0'],
      ['flex', '3', '–'],
    ]);
  });
});

describe('CSV', () => {
  const csvOf = (name) =>
    tableToCsv(report.tableOf({ id: 't', title: 'T' }, [name], [report.textField(name, String)]));
  const read = (text) => parse(text, { bom: true });

  it('has plain unrounded numbers, and an interval in columns of its own', () => {
    const saving = report.numberField('Saving', report.UNITS.percent, () => ({
      mean: -0.12345,
      ci95: [-0.2, -0.0469],
    }));
    expect(tableToCsv(report.tableOf({ id: 't', title: 'T' }, [0], [saving]))).toBe(
      '\uFEFFSaving (%),"Saving, 95% low (%)","Saving, 95% high (%)"\r\n-12.345,-20,-4.69\r\n',
    );
  });

  it.each(['=1+1', '+1', '-1', '@A1', '  =1+1', '＝1+1'])('keeps the name %j as text', (name) => {
    expect(read(csvOf(name))).toEqual([[`'${name}`], [`'${name}`]]);
  });

  it('starts no formula where the list separator is a semicolon', () => {
    expect(csvOf('a;=1+1')).toContain("a;'=1+1");
  });

  it('gives back any other name as it was', () => {
    const names = fc
      .string({ unit: fc.constantFrom(...'a,;"\n\r ü<😀'), maxLength: 12 })
      .map((rest) => `N${rest}`);
    fc.assert(
      fc.property(names, (name) => void expect(read(csvOf(name))).toEqual([[name], [name]])),
      { seed: 1 },
    );
  });
});
