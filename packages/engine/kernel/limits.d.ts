// scripts/compile-kernel.js takes these from the scenario's limits.
declare const LIMIT_TASKS: i32;
declare const LIMIT_CONSTRAINTS: i32;
declare const LIMIT_STEPS: i32;
declare const LIMIT_TEAM_MEMBERS: i32;
