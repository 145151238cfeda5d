import { DuckDBInstance } from '@duckdb/node-api';

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** The first row of a query, as numbers. DuckDB is the independent reader of what the benchmark writes. */
export async function queryNumbers(sql: string): Promise<number[]> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    return (await connection.runAndReadAll(sql)).getRows()[0].map(Number);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
