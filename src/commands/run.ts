import type { Events } from '../common/events.ts';
import type { CommandName } from '../options/commands.ts';
import type { Options } from '../options/declaration.ts';
import type { Report } from '../report/reports.ts';

/** Each command is loaded only when it runs, which keeps start-up short. */
const LOADERS: Record<CommandName, () => Promise<(options: Options, events: Events) => Promise<Report>>> = {
  backup: async () => (await import('./backup.ts')).backup,
  verify: async () => (await import('./verify.ts')).verify,
  history: async () => (await import('./history.ts')).history,
  publish: async () => (await import('./publish.ts')).publish,
  relock: async () => (await import('./relock.ts')).relock,
  export: async () => (await import('./export.ts')).exportBackup,
  serve: async () => (await import('./serve.ts')).serve,
  merge: async () => (await import('./merge.ts')).merge,
};

export async function runCommand(name: CommandName, options: Options, events: Events): Promise<Report> {
  return (await LOADERS[name]())(options, events);
}
