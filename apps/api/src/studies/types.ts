import { ArgsType, Field, ID, Int, ObjectType } from 'type-graphql';
import { RunState } from '../generated/prisma/enums.js';
import { DateTime, doc, Json, optional, plain } from '../graphql/fields.js';
import { PageArgs, pageOf } from '../graphql/page.js';

@ObjectType(
  plain('A sweep, a search or a run until sure. The same version, spec and engine give the same answer.'),
)
export class Study {
  @Field(() => ID) id!: string;
  @Field(() => String, doc('sweep, search or until-sure.')) kind!: string;
  @Field(() => String) title!: string;
  @Field(() => RunState) state!: RunState;
  @Field(() => String, optional('Why it failed.')) failure?: string;
  @Field(() => String, optional('What it found, in a sentence; null until it is done.')) answer?: string;
  @Field(() => String) engineVersion!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, optional('When a worker first took it up.')) startedAt?: Date;
  @Field(() => DateTime, optional()) finishedAt?: Date;
}

@ObjectType(plain('A study at one moment. Each event is complete in itself.'))
export class StudyProgress {
  @Field(() => RunState) state!: RunState;
  @Field(() => Int, doc('Replications done, over all designs.')) done!: number;
  @Field(
    () => Int,
    doc('Replications planned so far. A search and a run until sure add more with each round.'),
  )
  total!: number;
  @Field(() => String, optional('Why it failed.')) failure?: string;
}

export const StudyPage = pageOf(Study);

@ArgsType()
export class StudyListArgs extends PageArgs {
  @Field(() => ID) scenarioId!: string;
}

@ArgsType()
export class StartStudyArgs {
  @Field(() => ID) scenarioId!: string;
  @Field(() => Int, optional('The latest by default.')) version?: number;
  @Field(
    () => Json,
    doc('Such as { "kind": "sweep", "axes": [{ "parameter": "length", "values": [56, 60] }] }.'),
  )
  spec!: unknown;
}
