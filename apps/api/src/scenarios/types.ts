import { ArgsType, createUnionType, Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { COST, costing, DateTime, doc, Json, optional, plain } from '../graphql/fields.js';
import { DEFAULT_TEAM, PageArgs, pageOf } from '../graphql/page.js';
import { Ownership } from './service.js';

registerEnumType(Ownership, {
  name: 'Ownership',
  description: "Whether a scenario is the team's own, or shared with it.",
});

@ObjectType(plain("A team's scenario, with all its versions."))
export class Scenario {
  @Field(() => ID) id!: string;
  @Field(() => String, doc('That of the latest version.')) name!: string;
  @Field(() => String, optional('That of the latest version.')) description?: string;
  @Field(() => Boolean, doc('It is out of the lists, and cannot be saved or run until it is restored.'))
  archived!: boolean;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType(plain('One save of a scenario. It never changes.'))
export class ScenarioVersion {
  @Field(() => ID) id!: string;
  @Field(() => Int, doc('From 1.')) number!: number;
  @Field(() => String, doc('May be empty.')) message!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType(plain('One difference between two scenarios.'))
export class Change {
  @Field(() => String, doc('The place in the scenario.')) path!: string;
  @Field(() => String, doc('Such as `design "line": cycle time 100 → 95 s`.')) text!: string;
}

@ObjectType(plain('One thing wrong with a scenario, in the words of `overtakt check`.'))
export class Fault {
  @Field(() => String, doc('Such as `product.tasks[3].duration`; empty for the whole scenario.'))
  path!: string;
  @Field(() => String) message!: string;
  @Field(() => Int, optional('From 1, if the scenario was sent as text.')) line?: number;
  @Field(() => Int, optional('From 1, if the scenario was sent as text.')) column?: number;
}

@ObjectType(plain('The scenario was refused, and nothing was changed.'))
export class InvalidScenario {
  @Field(() => String, doc('The first fault, and how many more there are.')) message!: string;
  @Field(() => [Fault]) faults!: Fault[];
}

@ObjectType(plain('Someone else saved first, and nothing was changed.'))
export class VersionConflict {
  @Field(() => String) message!: string;
  @Field(() => ScenarioVersion) latestVersion!: ScenarioVersion;
  @Field(() => [Change], costing(COST.document, doc('From the base version to the latest.')))
  changes!: Change[];
}

@ObjectType(plain('A scenario that comes with Overtakt.'))
export class Example {
  @Field(() => String) name!: string;
  @Field(() => String) summary!: string;
}

export const CreateScenarioResult = createUnionType({
  name: 'CreateScenarioResult',
  description: 'The new scenario, or its faults.',
  types: () => [Scenario, InvalidScenario] as const,
  resolveType: (value) => ('faults' in value ? 'InvalidScenario' : 'Scenario'),
});

export const SaveScenarioResult = createUnionType({
  name: 'SaveScenarioResult',
  description: 'The scenario with its new version, or why there is none.',
  types: () => [Scenario, InvalidScenario, VersionConflict] as const,
  resolveType(value) {
    if ('faults' in value) return 'InvalidScenario';
    return 'changes' in value ? 'VersionConflict' : 'Scenario';
  },
});

export const ScenarioPage = pageOf(Scenario);
export const ScenarioVersionPage = pageOf(ScenarioVersion);

export const CONTENT = doc('The scenario as an object, or the text of its file.');
export const BASE_VERSION = doc('The number of the version that was edited.');
export const SEEN_THROUGH_TEAM = optional(
  "Only that team's and those shared with it. By default, all that the viewer can see.",
);

@ArgsType()
export class ScenarioListArgs extends PageArgs {
  @Field(() => ID, SEEN_THROUGH_TEAM) teamId?: string;
  @Field(() => Ownership, optional('Both by default.')) ownership?: keyof typeof Ownership;
  @Field(() => Boolean, doc('List the archived ones instead.')) archived = false;
}

@ArgsType()
export class CreateScenarioArgs {
  @Field(() => Json, CONTENT) content!: unknown;
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
  @Field(() => String, optional('For the history.')) message?: string;
}

@ArgsType()
export class SaveScenarioArgs {
  @Field(() => ID) id!: string;
  @Field(() => Int, BASE_VERSION) baseVersion!: number;
  @Field(() => Json, CONTENT) content!: unknown;
  @Field(() => String, optional('For the history.')) message?: string;
}

@ArgsType()
export class ForkScenarioArgs {
  @Field(() => ID) id!: string;
  @Field(() => Int, optional('The latest by default.')) version?: number;
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
  @Field(() => String, optional("The origin's by default.")) name?: string;
}
