// Signal inputs exist only once Angular's own compiler has built the application.
import "@angular/compiler";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createCompilerHost, NgtscProgram, readConfiguration } from "@angular/compiler-cli";
import { reflectComponentType } from "@angular/core";
import * as application from "./built/index.js";

// Templates are checked against the compiler's view of a class, which alone knows what is required.
const { rootNames, options } = readConfiguration("tsconfig.json");
const settings = { ...options, _enableTemplateTypeChecker: true };
const program = new NgtscProgram(rootNames, settings, createCompilerHost({ options: settings }));
const checker = program.compiler.getTemplateTypeChecker();
const { statements } = program.getTsProgram().getSourceFile(resolve("src/index.ts"));

/** The bindings that a template may use, and that reach their property at run time. */
function working(compiled, running) {
  return [...compiled]
    .map((each) => ({
      property: each.classPropertyName,
      name: each.bindingPropertyName,
      isRequired: Boolean(each.required),
    }))
    .filter(({ property, name }) =>
      running.some((each) => each.propName === property && each.templateName === name),
    );
}

const components = statements.flatMap((node) => {
  const name = node.name?.text;
  const running = name && reflectComponentType(application[name]);
  if (!running) return [];
  const { inputs, outputs } = checker.getDirectiveMetadata(node);
  return {
    name,
    selector: running.selector,
    inputs: working(inputs, running.inputs),
    outputs: working(outputs, running.outputs),
  };
});
writeFileSync("verdict.json", JSON.stringify(components));
