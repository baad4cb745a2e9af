import { ArgsType, Field, Float, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { RunState } from '../generated/prisma/enums.js';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { CursorArgs, PageArgs, pageOf } from '../graphql/page.js';
import { SEEN_THROUGH_TEAM } from '../scenarios/types.js';

registerEnumType(RunState, {
  name: 'RunState',
  description: 'How far a run is. The last three are final.',
  valuesConfig: {
    FAILED: doc('`failure` has the cause.'),
    CANCELLED: doc('The result has the replications that were done, and is marked partial.'),
  },
});

@ObjectType(plain("A scenario's experiment. The same version, seed and engine give the same numbers."))
export class Run {
  @Field(() => ID) id!: string;
  @Field(() => RunState) state!: RunState;
  @Field(() => String, optional('Why it failed.')) failure?: string;
  @Field(() => Float, doc('A whole number, which may be too large for an Int.')) seed!: number;
  @Field(() => Int, doc('Of each design at each level.')) replications!: number;
  @Field(() => String) engineVersion!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, optional('When a worker first took it up.')) startedAt?: Date;
  @Field(() => DateTime, optional()) finishedAt?: Date;
}

@ObjectType(plain('A run at one moment. Each event is complete in itself.'))
export class RunProgress {
  @Field(() => RunState) state!: RunState;
  @Field(() => Int, doc('Replications done, over all designs and levels.')) done!: number;
  @Field(() => Int, doc('Designs × levels × replications.')) total!: number;
  @Field(() => String, optional('Why it failed.')) failure?: string;
}

export const RunPage = pageOf(Run);

@ArgsType()
export class RunListArgs extends PageArgs {
  @Field(() => ID, SEEN_THROUGH_TEAM) teamId?: string;
  @Field(() => ID, optional()) scenarioId?: string;
  @Field(() => [RunState], optional('All by default.')) states?: RunState[];
}

@ArgsType()
export class StartRunArgs {
  @Field(() => ID) scenarioId!: string;
  @Field(() => Int, optional('The latest by default.')) version?: number;
  @Field(() => Float, optional("A whole number; the scenario's by default.")) seed?: number;
  @Field(() => Int, optional("The scenario's by default.")) replications?: number;
  @Field(() => String, optional('Any text. Asking again with the same key gives the run that it started.'))
  key?: string;
}

@ArgsType()
export class ReplicationListArgs extends CursorArgs {
  @Field(() => String, optional('All by default.')) design?: string;
  @Field(() => Float, optional('All by default.')) errorLevel?: number;
}
