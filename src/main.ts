// The bundle's entry. dist/cli.js and dist/action.js each call one of these, and load nothing of the other.

export async function cli(): Promise<void> {
  await (await import('./cli/main.ts')).main(process.argv.slice(2));
}

export async function action(): Promise<void> {
  await (await import('./action/main.ts')).main();
}
