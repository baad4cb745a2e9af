// A second simulator, as plain as can be: it steps second by second and reads the rules from the top at each
// step. It shares nothing with the engine, and takes whole seconds, speeds of 1, listed cars and listed errors.

const EFFECTS = {
  1: ['takes-agent', 'adds-rework'],
  2: ['parks-at-once'],
  4: ['takes-agent', 'blocks-task', 'pins-spot'],
  7: ['adds-rework'],
  8: ['blocks-task'],
  9: ['blocks-task'],
};
const has = (error, effect) => (error?.effects ?? EFFECTS[error?.group] ?? []).includes(effect);
const agentsOf = (task) => task.agents ?? ['agent'];

/** One car's blocks among the tasks that `isHere` picks, most urgent first. */
function blocksOf(product, options, isHere, priority) {
  const applies = ({ when = [], unless = [] }) =>
    when.every((o) => options.includes(o)) && !unless.some((o) => options.includes(o));
  const own = new Map(product.tasks.filter(applies).map((task) => [task.id, task]));
  const constraints = product.constraints.filter(applies);
  const through = (id) => constraints.filter((c) => c.from === id && c.type !== 'simultaneous');
  const reach = (id) => (own.has(id) ? [id] : through(id).flatMap((c) => reach(c.to)));
  const order = [...own.keys()].flatMap((from) =>
    through(from).flatMap((c) =>
      reach(c.to).map((to) => ({ from, to, delay: to === c.to ? (c.delay ?? 0) : 0 })),
    ),
  );
  const rigid = constraints.filter((c) => c.type !== 'delay' && own.has(c.from) && own.has(c.to));
  const ties = rigid.filter((c) => isHere(own.get(c.from)) && isHere(own.get(c.to)));

  const blocks = [];
  for (const first of [...own.values()].filter(isHere)) {
    if (blocks.some((block) => block.offsets.has(first.id))) continue;
    const offsets = new Map([[first.id, 0]]);
    for (const [id, offset] of offsets) {
      for (const { type, from, to } of ties) {
        const gap = type === 'immediate' ? own.get(from).duration : 0;
        if (from === id && !offsets.has(to)) offsets.set(to, offset + gap);
        if (to === id && !offsets.has(from)) offsets.set(from, offset - gap);
      }
    }
    const least = Math.min(...offsets.values());
    const members = [...offsets].map(([id, at]) => ({
      task: own.get(id),
      from: at - least,
      to: at - least + own.get(id).duration,
    }));
    const heads = (list) => list.reduce((sum, { task }) => sum + agentsOf(task).length, 0);
    const atWork = (m) =>
      m.to > m.from
        ? members.filter((o) => o.from <= m.from && m.from < o.to)
        : [m, ...members.filter((o) => o.from < m.from && m.from < o.to)];
    blocks.push({
      offsets,
      members,
      place: blocks.length,
      duration: Math.max(...members.map(({ to }) => to)),
      names: members.flatMap(({ task }) => agentsOf(task)),
      need: Math.max(...members.map((member) => heads(atWork(member)))),
      before: order.filter(({ from, to }) => offsets.has(to) && !offsets.has(from)),
      after: order.filter(({ from, to }) => offsets.has(from) && !offsets.has(to) && isHere(own.get(to))),
    });
  }
  const blockOf = (id) => blocks.find((block) => block.offsets.has(id));
  const path = (block) =>
    block.duration + Math.max(0, ...block.after.map(({ to, delay }) => delay + path(blockOf(to))));
  const atStation = (block) => {
    const crossing = rigid.filter((c) => !ties.includes(c));
    if (crossing.some(({ to }) => block.offsets.has(to))) return 1000;
    if (crossing.some(({ from }) => block.offsets.has(from))) return -1;
    const others = block.after.filter(({ to }) =>
      agentsOf(own.get(to)).some((name) => !block.names.includes(name)),
    );
    return new Set(others.map(({ to }) => to)).size;
  };
  const score = {
    station: atStation,
    'critical-path': path,
    dependents: (block) => new Set(block.after.map(({ to }) => blockOf(to))).size,
  }[priority];
  return blocks.toSorted((a, b) => score(b) - score(a));
}

/** Starts whatever can start at `now`. `ends` has the end of each task's block, in any band. */
function startBlocks(work, now) {
  for (;;) {
    const running = [...work.starts]
      .filter(([block, start]) => now < start + block.duration)
      .map(([block]) => block);
    const busy = running.reduce((sum, block) => sum + block.need, work.fixer ? 1 : 0);
    const next = work.blocks.find(
      (block) =>
        !work.starts.has(block) &&
        block !== work.blocked &&
        block.before.every(({ from, delay }) => work.ends.get(from) + delay <= now) &&
        (work.crew
          ? busy + block.need <= work.crew
          : !running.some(({ names }) => names.some((name) => block.names.includes(name)))),
    );
    if (!next) return { running, busy };
    work.starts.set(next, now);
    for (const id of next.offsets.keys()) work.ends.set(id, now + next.duration);
  }
}

const lastEnd = (work, least) =>
  Math.max(least, ...[...work.starts].map(([block, start]) => start + block.duration));
const isDone = (work, now) => work.starts.size === work.blocks.length && lastEnd(work, 0) <= now;

class Band {
  cars = [];
  queue = [];
  entered = 0;
  log = [];
  tasks = [];

  constructor(scenario, spec, number) {
    Object.assign(this, { scenario, spec, number });
  }

  enter(now) {
    const car = this.queue.shift();
    const errors = (this.scenario.errors?.list ?? []).filter(
      (e) => e.car === car.number && (e.band ?? 1) === this.number,
    );
    const state = {
      car,
      errors,
      freeSince: now,
      launch: now,
      position: 0,
      turn: this.entered++,
      reworks: [],
    };
    this.cars.push(state);
    this.note(now, 'launch', state);
    return state;
  }

  note(time, type, { car }, spot) {
    this.log.push([time, type, car.number, spot].filter((part) => part !== undefined).join(' '));
  }

  workOn({ car }, isHere, priority, crew) {
    const here = (task) => (task.band ?? 1) === this.number && isHere(task);
    return {
      blocks: blocksOf(this.scenario.product, car.options, here, priority),
      starts: new Map(),
      ends: car.ends,
      crew,
    };
  }

  record({ car, work }) {
    for (const [block, start] of work.starts) {
      for (const { task, from } of block.members) this.tasks.push(`${car.number} ${task.id} ${start + from}`);
    }
  }

  hasRoom({ car }, now) {
    const { next } = this;
    return (
      !next || next.queue.length < next.spec.buffer || (next.spec.buffer === 0 && next.wouldTake(car, now))
    );
  }

  leave(state, now) {
    this.cars.splice(this.cars.indexOf(state), 1);
    this.note(now, 'exit', state);
    this.next?.queue.push(state.car);
    this.next?.settle(now);
  }

  /** Applies the first rule that fits some car, to the car furthest along. */
  applyFirst(rules) {
    const inOrder = this.cars.toSorted((a, b) => b.position - a.position || a.turn - b.turn);
    for (const [fits, apply] of rules) {
      const state = inOrder.find(fits);
      if (!state) continue;
      apply(state);
      return true;
    }
    return false;
  }

  errorRules(now, onResolve, onStrike) {
    const resolve = (state) => {
      Object.assign(state, { error: undefined, errorEnd: undefined, freeSince: now });
      this.note(now, 'resolve', state);
      onResolve(state);
    };
    const strike = (state) => {
      state.error = state.errors.shift();
      this.note(now, 'error', state);
      onStrike(state);
    };
    return [
      [(state) => state.errorEnd === now, resolve],
      [(state) => !state.error && state.freeSince + state.errors[0]?.offset === now, strike],
    ];
  }
}

class Belt extends Band {
  lastMove = -Infinity;

  wouldTake(_, now) {
    const last = this.cars.find(({ position }) => position === this.spec.stations);
    const isFree = this.cars.every(({ work, error }) => isDone(work, now) && !error);
    return now >= this.lastMove + this.spec.cycleTime && isFree && (!last || this.hasRoom(last, now));
  }

  settle(now) {
    const rules = this.errorRules(
      now,
      () => {},
      (state) => (state.errorEnd = now + state.error.duration),
    );
    for (const { work } of this.cars) startBlocks(work, now);
    while (this.applyFirst(rules));
    const toCome = this.entered < this.scenario.cars.sequence.length;
    if (!(toCome ? this.queue.length > 0 : this.cars.length > 0) || !this.wouldTake(undefined, now)) return;
    this.lastMove = now;
    for (const state of this.cars) this.record(state);
    if (this.cars[0]?.position === this.spec.stations) this.leave(this.cars[0], now);
    if (toCome) this.enter(now);
    for (const state of this.cars) {
      state.position++;
      state.work = this.workOn(state, (task) => task.station === state.position, 'station');
    }
    this.settle(now);
  }

  tick() {}
}

class Flexible extends Band {
  returning = [];
  lastLaunch = -Infinity;

  wouldTake(car, now) {
    const away = [...this.cars.map(({ work }) => work), ...this.returning.filter(({ at }) => at > now)];
    const free = away.reduce((left, { crew }) => left - crew, this.spec.agents);
    return free >= (car.crew ?? this.spec.crew) && now >= this.lastLaunch + this.spec.headway;
  }

  /** Plays the crew's work forward on a copy, as if no further error came. */
  finishOf(state, now) {
    const work = { ...state.work, starts: new Map(state.work.starts), ends: new Map(state.work.ends) };
    for (let time = now; work.starts.size < work.blocks.length; time++) {
      if (time >= state.errorEnd) work.fixer = work.blocked = undefined;
      startBlocks(work, time);
    }
    return state.reworks.reduce(
      (end, { strike, duration }) => Math.max(end, strike) + duration,
      lastEnd(work, state.launch),
    );
  }

  disturb(state, now) {
    const { work, error } = state;
    const { running, busy } = startBlocks(work, now);
    const [newest] = running.sort((a, b) => work.starts.get(b) - work.starts.get(a) || a.place - b.place);
    if (newest && (has(error, 'blocks-task') || (has(error, 'takes-agent') && busy === work.crew))) {
      work.starts.delete(newest);
      for (const id of newest.offsets.keys()) work.ends.delete(id);
      if (has(error, 'blocks-task')) work.blocked = newest;
    }
    work.fixer = has(error, 'takes-agent');
    if (has(error, 'adds-rework')) state.reworks.push({ strike: now, duration: error.duration });
    if (!has(error, 'parks-at-once') || state.spot) state.errorEnd = now + error.duration;
  }

  settle(now) {
    const { length, parking, returnTime, priority } = this.spec;
    const occupant = (spot) => this.cars.find((state) => state.spot === spot);
    const inReach = ({ position }) =>
      parking.spots
        .filter(({ reach }) =>
          reach.some(([from, to]) => from <= position && (position < to || to === length)),
        )
        .map(({ id }) => id);
    const pins = ({ error }) => has(error, 'pins-spot') || has(error, 'parks-at-once');
    const free = (state) => inReach(state).find((spot) => !occupant(spot));
    const claimable = (state) => free(state) ?? inReach(state).find((spot) => !pins(occupant(spot)));
    const isEarly = (state) =>
      Math.max(this.finishOf(state, now), state.errorEnd ?? 0) > now + length - state.position;
    const unpark = (state) => {
      this.note(now, 'unpark', state, state.spot);
      state.spot = undefined;
    };
    const park = (state, spot) => {
      if (occupant(spot)) unpark(occupant(spot));
      this.note(now, 'park', state, (state.spot = spot));
      if (mustPark(state)) state.errorEnd = now + state.error.duration;
    };
    const exit = (state) => {
      startBlocks(state.work, now);
      this.record(state);
      this.tasks.push(`${state.car.number} finish ${this.finishOf(state, now)}`);
      this.returning.push({ at: now + returnTime, crew: state.work.crew });
      this.leave(state, now);
    };
    const rules = [
      ...this.errorRules(
        now,
        ({ work }) => (work.fixer = work.blocked = undefined),
        (state) => this.disturb(state, now),
      ),
      [(state) => state.spot && !pins(state) && !isEarly(state), unpark],
      [
        (state) =>
          !state.spot &&
          !state.error &&
          state.position === length &&
          !isEarly(state) &&
          this.hasRoom(state, now),
        exit,
      ],
      [(state) => mustPark(state) && claimable(state), (state) => park(state, claimable(state))],
      [
        (state) => !state.spot && !mustPark(state) && free(state) && isEarly(state),
        (state) => park(state, free(state)),
      ],
    ];
    for (;;) {
      if (this.applyFirst(rules)) continue;
      if (this.queue.length === 0 || !this.wouldTake(this.queue[0], now)) return;
      this.lastLaunch = now;
      const state = this.enter(now);
      state.work = this.workOn(state, () => true, priority, state.car.crew ?? this.spec.crew);
    }
  }

  tick(now) {
    for (const { work } of this.cars) startBlocks(work, now);
    const unparked = this.cars.filter(({ spot }) => !spot);
    const halted = unparked.filter((state) => mustPark(state) || state.position === this.spec.length);
    const moving = unparked.filter(
      (state) => !halted.some((other) => other === state || other.position > state.position),
    );
    for (const state of moving) state.position++;
  }
}

const mustPark = ({ error, errorEnd }) => error && errorEnd === undefined;

/** For each band: its log without finishes, and the start of each task with each flexible car's finish. */
export function referenceRun(scenario, design) {
  const bands = design.bands.map(
    (spec, index) => new (spec.layout === 'flexible' ? Flexible : Belt)(scenario, spec, index + 1),
  );
  bands.forEach((band, index) => (band.next = bands[index + 1]));
  const cars = scenario.cars.sequence.map(({ options = [], arrival, crew }, index) => {
    return {
      number: index + 1,
      options,
      crew,
      arrival: arrival ?? index * scenario.cars.interval,
      ends: new Map(),
    };
  });
  for (let now = 0; now < 100_000; now++) {
    bands[0].queue.push(...cars.filter(({ arrival }) => arrival === now));
    for (const band of bands.toReversed()) band.settle(now);
    if (bands.at(-1).entered === cars.length && bands.at(-1).cars.length === 0) {
      return { completion: now, bands: bands.map(({ log, tasks }) => ({ log, tasks: tasks.sort() })) };
    }
    for (const band of bands) band.tick(now);
  }
  throw new Error('The reference is stuck.');
}

/** The engine's trace in the same form. */
export function inReferenceForm({ completion, bands }) {
  const words = (...parts) => parts.filter((part) => part !== undefined).join(' ');
  return {
    completion,
    bands: bands.map(({ layout, log, tasks }) => ({
      log: log
        .filter(({ type }) => type !== 'finish')
        .map(({ time, type, car, spot }) => words(time, type, car, spot)),
      tasks: [
        ...tasks.map(({ car, task, start }) => words(car, task, start)),
        ...log
          .filter(({ type }) => type === 'finish' && layout === 'flexible')
          .map(({ car, time }) => words(car, 'finish', time)),
      ].sort(),
    })),
  };
}
