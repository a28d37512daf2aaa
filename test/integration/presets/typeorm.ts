import {
  ChildEntity,
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  Generated,
  Index,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  TableInheritance,
  Unique,
  VersionColumn,
  type Relation,
} from "typeorm";

export enum Role {
  Admin = "admin",
  Guest = "guest",
}
const OPTIONAL = { nullable: true } as const;
const Money = (name: string, nullable = false) =>
  Column("decimal", { name, precision: 10, scale: 2, nullable });

export abstract class Row {
  @PrimaryGeneratedColumn("uuid") id!: string;
  @CreateDateColumn({ name: "created_at" }) created!: Date;
  @DeleteDateColumn() deleted?: Date;
}

@Entity("users")
export class User extends Row {
  @Column("varchar", { length: 80, unique: true }) email!: string;
  @Column({ ...OPTIONAL, type: "text", name: "about_me" }) bio?: string;
  @Column({ length: "20", default: "anon" }) nick!: string;
  @Column({ default: null }) motto?: string;
  @Column({ type: "enum", enum: Role, default: Role.Guest }) role!: Role;
  @Index({ unique: true }) @Column() @Generated("uuid") token!: string;
  @Money("balance") money!: string;
  @Money("credit", true) limit?: string;
  @OneToMany(() => Photo, (photo) => photo.owner) photos!: Photo[];
  @OneToOne(() => Photo, { eager: true }) @JoinColumn({ name: "avatar_id" }) avatar?: Relation<Photo>;
}

@Entity({ name: "photos", schema: "media" })
@TableInheritance({ column: { type: "varchar", name: "kind" } })
export class Photo {
  @PrimaryColumn("int") id!: number;
  @Column("timestamp", { default: () => "now()" }) taken!: Date;
  @ManyToOne((_type) => User, (user) => user.photos, { nullable: false, onDelete: "CASCADE" })
  owner!: Relation<User>;
  @ManyToMany("User") @JoinTable({ name: "likes" }) fans!: User[];
}

@ChildEntity()
export class Panorama extends Photo {
  @Column("int") degrees!: number;
}

@Entity("loans")
@Index(["code"], { unique: true, where: "returned IS NULL" })
export class Loan {
  @PrimaryColumn("int") id!: number;
  @Column("text") code!: string;
  @Column("timestamp with time zone", { precision: 3 }) due!: Date;
  @Index() @ManyToOne(() => User, (user) => user.email) reader!: Relation<User>;
  @Column("text") readerNote!: string;
}
