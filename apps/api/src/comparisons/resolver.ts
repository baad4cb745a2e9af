import { Arg, Args, Ctx, FieldResolver, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import type { SavedComparison as SavedRow } from '../generated/prisma/client.js';
import { COST, costing, doc, optional } from '../graphql/fields.js';
import { TeamPageArgs } from '../graphql/page.js';
import { CellResult, DesignFacts } from '../results/types.js';
import { Run } from '../runs/types.js';
import { Team } from '../teams/types.js';
import {
  deleteComparison,
  findSavedComparison,
  listSavedComparisons,
  saveComparison,
  savedChoices,
} from './saved.js';
import { compareRuns, type Choice, type ComparedEntry } from './service.js';
import {
  ComparedDesign,
  ComparedDesignInput,
  RunComparison,
  SaveComparisonArgs,
  SavedComparison,
  SavedComparisonPage,
  SavedEntry,
} from './types.js';

@Resolver(() => ComparedDesign)
export class ComparisonResolver {
  @Query(
    () => RunComparison,
    costing(COST.simulation, doc('Compares designs of any visible runs, across teams.')),
  )
  compareRuns(
    @Ctx() context: Context,
    @Arg('entries', () => [ComparedDesignInput], doc('The first is the baseline.')) entries: Choice[],
  ) {
    return compareRuns(context, entries);
  }

  @FieldResolver(() => Run)
  run(@Root() { row }: ComparedEntry) {
    return row;
  }

  @FieldResolver(() => DesignFacts)
  design(@Root() { run, design }: ComparedEntry) {
    return run.designs.find(({ id }) => id === design);
  }

  @FieldResolver(() => [CellResult], doc('By level.'))
  results(@Root() { run, design }: ComparedEntry) {
    return run.results.filter((cell) => cell.design === design);
  }
}

@Resolver(() => SavedComparison)
export class SavedComparisonResolver {
  @Query(() => SavedComparison, optional('For members of its team.'))
  savedComparison(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return findSavedComparison(context, id);
  }

  @Query(() => SavedComparisonPage, doc('For members. Newest first.'))
  savedComparisons(@Ctx() context: Context, @Args(() => TeamPageArgs) page: TeamPageArgs) {
    return listSavedComparisons(context, page.teamId, page);
  }

  @Mutation(() => SavedComparison, doc('For editors. It gives nobody access to a run.'))
  saveComparison(@Ctx() context: Context, @Args(() => SaveComparisonArgs) request: SaveComparisonArgs) {
    return saveComparison(context, request);
  }

  @Mutation(() => Boolean, doc("For its author, and for the team's owners."))
  deleteComparison(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return deleteComparison(context, id);
  }

  @FieldResolver(() => Team)
  team(@Ctx() { load }: Context, @Root() saved: SavedRow) {
    return load.team.get(saved.teamId);
  }

  @FieldResolver(() => User, optional())
  author(@Ctx() { load }: Context, @Root() saved: SavedRow) {
    return load.user.find(saved.authorId);
  }

  @FieldResolver(() => [SavedEntry], doc('Those that the viewer can see.'))
  async entries(@Ctx() context: Context, @Root() saved: SavedRow) {
    return (await savedChoices(context, saved)).visible;
  }

  @FieldResolver(() => Int, doc('How many more it has, that the viewer cannot see.'))
  async hiddenEntries(@Ctx() context: Context, @Root() saved: SavedRow) {
    return (await savedChoices(context, saved)).hidden;
  }

  @FieldResolver(() => Boolean)
  viewerCanDelete(@Ctx() { access }: Context, @Root() saved: SavedRow) {
    return access.mayDelete(saved);
  }
}
