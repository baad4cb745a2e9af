import { API_LIMITS } from '../../apps/api/src/limits.js';
import { MOST_THREADS } from '../../apps/cli/src/support/options.js';
import { UPLOAD_MEGABYTES } from '../../apps/web/src/features/import/plan.js';
import { REPLAY_LIMITS } from '../../apps/web/src/features/replay/limits.js';
import { WHAT_IF_LIMITS } from '../../apps/web/src/features/what-if/estimator.js';
import { BALANCE_LIMITS } from '../../packages/balance/src/limits.js';
import { COST_LIMITS } from '../../packages/engine/src/costs/schema.js';
import { LIMITS } from '../../packages/engine/src/scenario/limits.js';
import { IMPORT_LIMITS } from '../../packages/files/src/limits.js';
import { REPORT_LIMITS } from '../../packages/report/src/documents/document.js';
import { STUDY_LIMITS } from '../../packages/search/src/spec/limits.js';
import { code, count, paragraphs, table } from './markdown.js';

function amount(name: string, value: number): string {
  if (!name.endsWith('Bytes')) return count(value);
  return value >= 2 ** 20 ? `${count(value / 2 ** 20)} MiB` : `${count(value / 2 ** 10)} KiB`;
}

/** `constants` holds the objects of limits, or single ones, under their names in the source. */
function section(
  title: string,
  constants: Record<string, number | Record<string, number>>,
  meanings: Record<string, string>,
): string {
  const limits = Object.entries(constants).flatMap(([constant, value]) =>
    typeof value === 'number' ? [[constant, value] as const] : Object.entries(value),
  );
  const rows = limits.map(([name, value]) => {
    if (!meanings[name])
      throw new Error(`Say what ${name} means under "${title}" in scripts/docs/limits.ts.`);
    return [meanings[name], amount(name, value), code(name)];
  });
  return paragraphs(
    `## ${title}`,
    table(['What', 'Limit', 'Name'], rows),
    `In the source: ${Object.keys(constants).map(code).join(', ')}.`,
  );
}

export const describeLimits = () =>
  paragraphs(
    section(
      'A scenario',
      { LIMITS },
      {
        fileBytes: 'Size of the file',
        idLength: "Characters in an id or an agent's name",
        nameLength: 'Characters in a name',
        descriptionLength: 'Characters in the description',
        options: 'Options',
        tasks: 'Tasks',
        constraints: 'Constraints',
        constraintsPerCar: 'Steps along constraints for one car, counting those through tasks that it lacks',
        agentsPerTask: 'Agents of one task',
        teamMembers: 'Members of all the different sets of agents that one station needs',
        cars: 'Cars in a replication',
        pool: 'Cars in the pool',
        errorKinds: 'Kinds of error',
        errorShare: "A kind's `share`",
        empiricalValues: 'Values of one empirical distribution',
        listedErrors: 'Listed errors',
        errorsPerCar: 'Mean errors of a car in a band, at the highest level',
        errorsPerReplication: 'Mean errors in one replication, at the highest level',
        designs: 'Designs',
        bands: 'Bands of a design',
        stations: 'Stations of a conventional band',
        agents: 'Agents of a flexible band, or of a crew',
        spots: 'Listed spots of a flexible band, or its shared spots, or its extra ones',
        stretchesPerSpot: 'Stretches from which one spot is reached',
        buffer: 'Cars in a buffer',
        metres: 'Any length or width, in metres, and any speed, in metres a second',
        widthFactor: "A flexible band's `widthFactor`",
        seconds: 'Any one duration, delay, cycle time or travel time, in seconds; a longer draw is cut to it',
        clockSeconds: 'The simulated clock, in seconds',
        replications: 'Replications',
        errorLevels: 'Error levels in the list',
        errorLevel: 'The highest error level',
        replicationsPerRun: 'Designs × levels × replications',
        tasksPerRun: 'Cars × (tasks + stations) × designs × levels × replications',
        tasksPerTrace: "Cars whose tasks one trace shows × the product's tasks",
      },
    ),
    section(
      'Costs',
      { COST_LIMITS },
      {
        money: 'Any price',
        currencyLength: "Characters in the currency's name",
        flexiblePremium: 'The premium for flexible agents, as a multiple of the wage',
        hoursPerYear: 'Working hours in a year',
        demand: 'Cars sold in a year',
        years: 'Years over which an investment is judged',
        discountRate: 'The discount rate, where 1 is 100%',
      },
    ),
    section(
      'Imports',
      { IMPORT_LIMITS },
      {
        fileBytes: 'Size of one file',
        unpackedBytes: 'Size of a workbook once unpacked',
        workbookParts: 'Files inside a workbook',
        rows: 'Rows of a sheet, with its header and empty rows',
        columns: 'Columns of a sheet',
        cells: 'Cells of one file, over all its sheets, with the empty ones between',
        cellLength: 'Characters in a cell',
        files: 'Files in one import',
      },
    ),
    section(
      'Balancing',
      { BALANCE_LIMITS },
      {
        defaultSeconds: 'The time limit in seconds, when none is given',
        seconds: 'The longest time limit, in seconds',
        work: 'The largest `--work`',
        agentsPerStation: 'Interchangeable agents at a station',
        scheduledBlocks:
          'Blocks in a band with several agents at a station, delays, fixed tasks or alternatives',
        memoryBytes: 'What a search remembers; with that full it goes on, but can prove nothing',
      },
    ),
    section(
      'Sweeps and searches',
      { STUDY_LIMITS },
      {
        sweepAxes: 'Parameters that a sweep varies',
        searchAxes: 'Parameters that a search varies',
        valuesPerAxis: 'Values of one parameter',
        sweepCombinations: 'Combinations in a sweep',
        searchCombinations: 'Combinations in a search',
        replicationsPerDesign: 'Replications of one design at one level',
        replicationsPerStudy: 'Combinations × replications; for a search, as if no design were dropped',
      },
    ),
    section('The command line', { MOST_THREADS }, { MOST_THREADS: 'The largest `--threads`' }),
    section(
      'The server',
      { API_LIMITS },
      {
        bodyBytes: "A request's body",
        anonymousBodyBytes: "A request's body before sign-in",
        websocketMessageBytes: 'A message over the websocket',
        operationsPerWebsocket: 'Open operations on one websocket',
        queryTokens: 'Names, values and punctuation marks in a GraphQL document',
        queryDepth: 'Depth of a query',
        queryCost:
          'Cost of a query: 1 or the stated cost for each field, times the sizes of the pages around it',
        pageSize: 'Entries in a page of a list',
        queuedRunsPerTeam: 'Runs and studies that a team has queued or running',
        replicationsPerRun: 'Designs × levels × replications',
        tasksPerReplication: 'Cars × (tasks + stations)',
        tasksPerRun: 'Cars × (tasks + stations) × designs × levels × replications',
        carsPerTrace: 'Cars of a trace × its bands',
        tasksPerTrace: "Cars whose tasks one trace shows × the product's tasks",
        comparedDesigns: 'Designs in a comparison',
        waitingTasks: 'Imports, balances and reports that wait for a thread',
        balanceSeconds: 'The time limit of a balance, in seconds',
        signInAttempts: 'Wrong passwords for one account from one address',
        signInAttemptsInAll: 'Wrong passwords from one address, or for one account, in all',
        signInMinutes: 'Minutes over which wrong passwords are counted',
        minPasswordLength: 'The fewest characters in a password',
        maxPasswordLength: 'The most characters in a password',
        sessionDays: 'Days that a sign-in lasts',
        invitationDays: 'The most days that an invitation lasts',
        emailLength: 'Characters in an email address',
        nameLength: 'Characters in a name',
        messageLength: "Characters in a version's message",
        commentLength: 'Characters in a comment',
      },
    ),
    section(
      'The dashboard',
      { UPLOAD_MEGABYTES, WHAT_IF_LIMITS, REPLAY_LIMITS },
      {
        UPLOAD_MEGABYTES: 'Size of one file to import, in MiB',
        replications: 'Replications behind a what-if',
        workers: 'Threads that a what-if uses in the browser',
        whole: 'Cars × bands of a run that is replayed whole',
        part: 'Cars × bands that are replayed of a longer run, roughly',
      },
    ),
    section(
      'The one-page report',
      { REPORT_LIMITS },
      {
        designs: "Designs shown of a run, or in a comparison's bar chart",
        levelRows: 'Rows in the table of levels',
        timeBars: 'Bars in a chart of where the time went',
        tornadoBars: 'Bars in the tornado chart',
        differences: 'Differences listed between two designs',
      },
    ),
  );
