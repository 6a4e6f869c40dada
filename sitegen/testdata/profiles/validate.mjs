// Prints what rdf-validate-shacl finds wrong with each record, one line for each fault.
// Arguments: the folder node_modules, the shapes, and the records, all in Turtle.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const [modules, shapesFile, ...records] = process.argv.slice(2);
const require = createRequire(`${modules}/`);
const { Parser, Store } = require("n3");
const { default: Validator } = await import(pathToFileURL(require.resolve("rdf-validate-shacl")));

const read = (file) => new Parser().parse(readFileSync(file, "utf8"));
const shapes = read(shapesFile);
const hierarchy = shapes.filter((quad) => quad.predicate.value.endsWith("#subClassOf"));
for (const file of records) {
  const validator = new Validator(new Store(shapes), { importGraph: () => new Store() });
  const report = await validator.validate(new Store([...read(file), ...hierarchy]));
  for (const { focusNode, path, sourceConstraintComponent } of report.results) {
    // A shape's target node is no part of a sample.
    if (!shapes.some((quad) => quad.predicate.value.endsWith("#targetNode") && quad.object.equals(focusNode))) {
      console.log(file, focusNode.value, path?.value, sourceConstraintComponent.value);
    }
  }
}
