-- The tables of Diva's store, version 1.

create table if not exists diva_entry (
    id varchar(64) not null primary key,
    kind varchar(16) not null,
    owner varchar(80) not null,
    data longtext not null,
    weight bigint not null,
    expires bigint not null,
    revision bigint not null,
    index diva_entry_owner (kind, owner, weight),
    index diva_entry_expires (expires)
) engine = InnoDB default character set ascii;

create table if not exists diva_chunk (
    entry_id varchar(64) not null,
    seq integer not null,
    bytes mediumblob not null,
    primary key (entry_id, seq),
    foreign key (entry_id) references diva_entry (id) on delete cascade
) engine = InnoDB default character set ascii;

create table if not exists diva_schema (
    version integer not null primary key
) engine = InnoDB default character set ascii;

insert into diva_schema (version) select 1 from dual where not exists (select * from diva_schema);
