// What a developer would write in place of `nameify clean`: it corrects two columns of a CSV file.
import {readFileSync} from 'node:fs';
import namecase from 'namecase';
import Papa from 'papaparse';

const {data} = Papa.parse(readFileSync(process.argv[2], 'utf8'), {
  header: true,
  skipEmptyLines: true,
});
for (const row of data) for (const column of ['first', 'last']) row[column] = namecase(row[column]);
process.stdout.write(Papa.unparse(data));
