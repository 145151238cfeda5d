// Usage: duckdb-writer SOURCE DESTINATION MOST_ROWS COPY_OPTIONS SECONDS
// Loads rows of a Parquet file into memory, then runs laps of writing them out again on two threads.
import { DuckDBInstance } from '@duckdb/node-api';
import { runLaps } from '../race/laps.js';
import { sqlText } from './duckdb.js';

const [source, destination, mostRows, copyOptions, seconds] = process.argv.slice(2);
const database = await (await DuckDBInstance.create(':memory:', { threads: '2' })).connect();
await database.run(`CREATE TABLE held AS FROM read_parquet(${sqlText(source)}) LIMIT ${Number(mostRows)}`);
await runLaps(
  Number(seconds),
  () => database.run(`COPY held TO ${sqlText(destination)} (FORMAT parquet, ${copyOptions})`),
  (result) => ({ cells: result.rowsChanged, checksum: 0 }),
);
