// Builds the metadata that TypeORM would make a schema from. No database is opened.
import "reflect-metadata";
import { writeFileSync } from "node:fs";
import { DataSource } from "typeorm";
import { Panorama, Photo, User } from "./built/index.js";

const source = new DataSource({ type: "postgres", driver: {}, entities: [User, Photo, Panorama] });
await source.buildMetadatas();

/** TypeORM gives a base entity the columns of its children too, as they share its table. */
const isDeclaredOn = (entity, { target }) => entity === target || entity.prototype instanceof target;

const verdict = [User, Photo, Panorama]
  .map((entity) => source.getMetadata(entity))
  .map((entity) => ({
    name: entity.name,
    table: entity.tableName,
    columns: entity.columns
      .filter(
        (column) =>
          column.propertyName !== "kind" && !column.relationMetadata && isDeclaredOn(entity.target, column),
      )
      .map((column) => ({
        property: column.propertyName,
        name: column.databaseName,
        type: typeof column.type === "string" ? column.type : undefined,
        size: column.length || (column.scale && `${column.precision}, ${column.scale}`) || undefined,
        default: typeof column.default === "function" ? column.default() : column.default,
        values: column.enum,
        isNullable: column.isNullable,
        isPrimary: column.isPrimary,
        isGenerated: column.isGenerated,
        isUnique: [...entity.uniques, ...entity.indices.filter(({ isUnique }) => isUnique)].some(
          ({ columns }) => columns.includes(column),
        ),
      })),
    relations: entity.relations.map((relation) => ({
      property: relation.propertyName,
      type: relation.relationType,
      target: relation.inverseEntityMetadata.name,
      inverse: relation.inverseRelation?.propertyName,
      isEager: relation.isEager,
      isNullable: relation.isNullable,
      cascades: relation.isManyToOne && relation.onDelete === "CASCADE",
    })),
  }));
writeFileSync("verdict.json", JSON.stringify(verdict));
