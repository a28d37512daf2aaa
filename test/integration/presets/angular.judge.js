// Signal inputs exist only once Angular's own compiler has built the application.
import "@angular/compiler";
import { writeFileSync } from "node:fs";
import { reflectComponentType } from "@angular/core";
import { Rating } from "./built/index.js";

const { selector, inputs, outputs } = reflectComponentType(Rating);
writeFileSync("verdict.json", JSON.stringify({ selector, inputs, outputs }));
