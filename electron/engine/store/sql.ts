/** A string literal, for the places where DuckDB takes no parameter. */
export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A query for the items of a JSON list, which one parameter such as `$1` holds, however long it is. */
export function jsonItems(parameter: string, type: 'VARCHAR' | 'INTEGER' | 'BIGINT'): string {
  return `SELECT unnest(from_json(${parameter}, '["${type}"]'))`;
}

/** The same for a list of objects. `columns` gives the SQL type of each field to read, in order. */
export function jsonRows(parameter: string, columns: Record<string, string>): string {
  return `SELECT unnest(from_json(${parameter}, '${JSON.stringify([columns])}'), recursive := true)`;
}
