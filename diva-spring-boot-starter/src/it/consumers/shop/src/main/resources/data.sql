insert into country (code, name) values ('NO', 'Norway'), ('SE', 'Sweden');
insert into customer (id, version, name, country_code, newsletter, notes)
select x, 0, 'Demo customer', 'SE', true, 'For admins' from system_range(1, 4);
