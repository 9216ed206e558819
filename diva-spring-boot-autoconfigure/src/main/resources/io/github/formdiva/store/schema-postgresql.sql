-- The tables of Diva's store, version 1.

create table if not exists diva_entry (
    id varchar(64) not null primary key,
    kind varchar(16) not null,
    owner varchar(80) collate "C" not null,
    data text not null,
    weight bigint not null,
    expires bigint not null,
    revision bigint not null
);

create index if not exists diva_entry_owner on diva_entry (kind, owner, weight);

create index if not exists diva_entry_expires on diva_entry (expires);

create table if not exists diva_chunk (
    entry_id varchar(64) not null,
    seq integer not null,
    bytes bytea not null,
    primary key (entry_id, seq),
    foreign key (entry_id) references diva_entry (id) on delete cascade
);

create table if not exists diva_schema (
    version integer not null primary key
);

insert into diva_schema (version) select 1 where not exists (select * from diva_schema);
