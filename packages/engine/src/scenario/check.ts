import { CompiledProduct } from '../work/product.js';
import { DesignChecker } from './check-design.js';
import { checkNames } from './check-names.js';
import { checkSampling } from './check-sampling.js';
import { checkShape, isRecord } from './check-shape.js';
import { checkListLengths, checkRunSize } from './check-size.js';
import { WorkChecker } from './check-work.js';
import { designSchema, type Design } from './design-schema.js';
import { salvage, type Draft } from './draft.js';
import { formatFault, formatPath, InvalidScenario, type Fault, type ReportFault } from './fault.js';
import { locate, readJson } from './json-text.js';
import { FORMAT, scenarioSchema, type Scenario } from './schema.js';

export type ScenarioCheck = { ok: true; scenario: Scenario } | { ok: false; faults: Fault[] };
export type DesignCheck = { ok: true; design: Design } | { ok: false; faults: Fault[] };

const MOST_FAULTS = 200;

/** Keeps each fault once: several designs can find the same one in the product. */
class FaultList {
  private readonly faults = new Map<string, Fault>();
  private leftOut = 0;

  readonly add = (fault: Fault): void => {
    if (this.faults.size < MOST_FAULTS) this.faults.set(formatFault(fault), fault);
    else this.leftOut++;
  };

  readonly report: ReportFault = (path, message) => this.add({ path: formatPath(path), message });

  get isEmpty(): boolean {
    return this.faults.size === 0;
  }

  toArray(): Fault[] {
    const more = this.leftOut > 0 ? [{ path: '', message: `and up to ${this.leftOut} more faults` }] : [];
    return [...this.faults.values(), ...more];
  }
}

/** Faults after which no other check would make sense. */
function checkEnvelope(input: unknown, faults: FaultList): boolean {
  const fatal = new FaultList();
  if (!isRecord(input)) fatal.report([], 'a scenario must be a JSON object in { }');
  else if (ArrayBuffer.isView(input)) fatal.report([], 'a scenario must be text or an object, not bytes');
  else if (typeof input.format === 'number' && input.format > FORMAT) {
    fatal.report(
      ['format'],
      `format ${input.format} is newer than this Overtakt, which reads format ${FORMAT}; upgrade it`,
    );
  } else checkListLengths(input, fatal.report);
  fatal.toArray().forEach(faults.add);
  return fatal.isEmpty;
}

function checkValue(input: unknown, faults: FaultList): Scenario | undefined {
  if (!checkEnvelope(input, faults)) return undefined;
  const { parsed, repaired } = checkShape(scenarioSchema, input, faults.report);
  const draft: Draft = parsed ?? salvage(repaired);
  checkNames(draft, faults.report);
  checkSampling(draft, faults.report);
  checkRunSize(draft, faults.report);

  const work = new WorkChecker(draft.product, draft.cars, new CompiledProduct(draft.product));
  work.cycles().forEach(faults.add);
  draft.designs.forEach((design, index) => {
    if (design) new DesignChecker(design, ['designs', index], draft, work, faults.report, faults.add).check();
  });
  return parsed;
}

/** Checks a scenario, given as JSON text or as a value, and lists all the faults that it can find. */
export function checkScenario(input: unknown): ScenarioCheck {
  const faults = new FaultList();
  const text = typeof input === 'string' ? input.replace(/^\uFEFF/, '') : undefined;
  const read = text === undefined ? { value: input, faults: [] } : readJson(text);
  if (read.value === undefined && read.faults.length > 0) return { ok: false, faults: read.faults };
  read.faults.forEach(faults.add);

  const scenario = checkValue(read.value, faults);
  if (scenario && faults.isEmpty) return { ok: true, scenario };
  return { ok: false, faults: text === undefined ? faults.toArray() : locate(faults.toArray(), text) };
}

/** As `checkScenario`, but throws `InvalidScenario`. */
export function parseScenario(input: unknown): Scenario {
  const check = checkScenario(input);
  if (!check.ok) throw new InvalidScenario(check.faults);
  return check.scenario;
}

/** Paths in the design itself start at the design. */
export function checkOneDesign(input: unknown, scenario: Scenario, work: WorkChecker): DesignCheck {
  const faults = new FaultList();
  const { parsed } = checkShape(designSchema, input, faults.report);
  if (parsed) new DesignChecker(parsed, [], scenario, work, faults.report, faults.add).check();
  return parsed && faults.isEmpty ? { ok: true, design: parsed } : { ok: false, faults: faults.toArray() };
}
