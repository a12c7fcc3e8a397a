// npm runs this before `npm pack`, and when it installs from a git URL. pnpm runs it after every install, needlessly.

import { setUp } from "./workspace/set-up.js";

const isPnpmInstall = /pnpm/.test(process.env.npm_execpath ?? "") && process.env.npm_command !== "pack";
if (!isPnpmInstall) setUp({ sqlite: false });
