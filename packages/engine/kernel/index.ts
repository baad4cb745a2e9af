// The loops over single tasks, in AssemblyScript. src/kernel/index.ts is the other side of these exports.
export * from './input';
export { firstMember, members, teamSize } from './teams';
export { blockCount, blockOf, duration, edge, firstEdge, packGraph, team, unpackGraph } from './graph';
export { contradiction, findDependents, findLags, leaderOf, numberBlocks, pointEdgesAtBlocks } from './link';
export { sortTopologically, waiting } from './topology';
export { rankByDependents, rankByLongestPath, rankByScore, score, scoreByOtherAgents } from './priorities';
export { agentsBusyAtCut, cutAt, delayBlock, resume, schedule, start, withdrawAgent } from './scheduler';
