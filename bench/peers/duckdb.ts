import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export async function withDuckDb<Value>(use: (connection: DuckDBConnection) => Promise<Value>): Promise<Value> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    return await use(connection);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** The rows of a query, as text. DuckDB is the independent reader of what the benchmark writes. */
export function queryTexts(sql: string): Promise<string[][]> {
  return withDuckDb(async (connection) =>
    (await connection.runAndReadAll(sql)).getRows().map((row) => row.map(String)),
  );
}

/** The first row of a query, as numbers. */
export async function queryNumbers(sql: string): Promise<number[]> {
  return (await queryTexts(sql))[0].map(Number);
}
