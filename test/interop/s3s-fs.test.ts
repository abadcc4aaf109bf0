import { describe } from 'vitest';
import '../support/commands.ts';
import { storageContract } from '../support/storage-contract.ts';
import { startS3sFs } from '../support/stores.ts';

describe('s3s-fs', () => storageContract(startS3sFs));
