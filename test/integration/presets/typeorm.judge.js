// Builds the metadata that TypeORM would make a schema from. No database is opened.
import "reflect-metadata";
import { writeFileSync } from "node:fs";
import { DataSource } from "typeorm";
import * as application from "./built/index.js";

const { Panorama, Photo, User } = application;

const source = new DataSource({
  type: "postgres",
  driver: {},
  entities: Object.values(application).filter((each) => typeof each === "function"),
});
await source.buildMetadatas();

/** TypeORM gives a base entity the columns of its children too, as they share its table. */
const isDeclaredOn = (entity, { target }) => entity === target || entity.prototype instanceof target;

const written = [User, Photo, Panorama]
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

const propertiesIn = ({ columns }) => columns.map(({ propertyName }) => propertyName).join();

/** For each entity and property, all that a sentence may claim. */
const generated = {};
for (const entity of source.entityMetadatas.filter(({ name }) => name.startsWith("Gen"))) {
  const table = entity.parentEntityMetadata ?? entity;
  const keys = {
    unique: [...table.uniques, ...table.indices.filter(({ isUnique, where }) => isUnique && !where)].map(
      propertiesIn,
    ),
    indexed: table.indices.map(propertiesIn),
  };
  generated[entity.name] = { table: entity.tableName, ...keys };
  for (const column of entity.columns.filter(
    ({ isVirtual, target }) => !isVirtual && isDeclaredOn(entity.target, { target }),
  ))
    generated[`${entity.name}.${column.propertyName}`] = {
      name: column.databaseName,
      type: column.type,
      length: column.length,
      default: String(column.default),
      strategy: column.generationStrategy,
      isNullable: column.isNullable,
      isUnique: keys.unique.includes(column.propertyName),
      isIndexed: keys.indexed.includes(column.propertyName),
      isSelected: column.isSelect,
      isVersion: column.isVersion,
    };
  for (const relation of entity.relations.filter((each) => isDeclaredOn(entity.target, each)))
    generated[`${entity.name}.${relation.propertyName}`] = {
      kind: relation.relationType,
      target: relation.inverseEntityMetadata.name,
      joinColumns: relation.joinColumns.map(({ databaseName }) => databaseName).join(),
      hasJoinColumn: relation.joinColumns.length > 0,
      joinTable: relation.junctionEntityMetadata?.tableName,
      isNullable: relation.joinColumns.some(({ isNullable }) => isNullable),
      isEager: relation.isEager,
      onDelete: relation.foreignKeys[0]?.onDelete,
    };
}
const loans = source.getMetadata(application.Loan);
const [reader] = loans.relations;
const typeOf = (name) =>
  source.driver.createFullType({ ...loans.findColumnWithPropertyName(name), isArray: false });
const loan = {
  types: { due: typeOf("due"), readerNote: typeOf("readerNote") },
  where: loans.indices.find(({ isUnique }) => isUnique).where,
  reader: {
    isNullable: reader.joinColumns[0].isNullable,
    hasInverse: reader.inverseRelation !== undefined,
    isIndexed: loans.indices.some(({ columns }) => columns.includes(reader.joinColumns[0])),
  },
};
writeFileSync("verdict.json", JSON.stringify({ written, generated, loan }));
