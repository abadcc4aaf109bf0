// Parses TOML, with errors that never quote the text.

import { parse, TomlError } from 'smol-toml';
import type { Table } from '../data.ts';
import { LIMITS } from '../io/limits.ts';
import { messageOf, UsageError } from '../run/errors.ts';
import { readTextFile } from './encoding.ts';

export function parseToml(text: string): Table {
  try {
    return parse(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The library's message goes on to quote the text, which may hold a token.
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new Error(`invalid TOML at line ${error.line}, column ${error.column} (${reason})`);
  }
}

export function readTomlFile(path: string, what: string): Table {
  const { text } = readTextFile(path, what, LIMITS.configFile.bytes);
  try {
    return parseToml(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    throw new UsageError(`cannot read ${what} ${path}: ${messageOf(error)}`, 'Correct that line');
  }
}
